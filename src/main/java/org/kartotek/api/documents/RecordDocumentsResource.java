package org.kartotek.api.documents;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.io.IOException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.FilePart;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.DocumentView;
import org.kartotek.documents.UploadService;
import org.kartotek.records.model.RecordId;

@Path("records/{id}/documents")
@ApplicationScoped
public class RecordDocumentsResource extends ApiResource {
    @Inject
    private DocumentService documents;

    @Inject
    private UploadService uploads;

    @GET
    @Operation(summary = "List attachments")
    public ListAnswer<DocumentJson> listDocuments(@PathParam("id") RecordId record) {
        List<DocumentView> attached = documents.list(caller(), record);
        return list(
                PagedSource.of(attached, document -> Paging.sortableKey(document.id())),
                DocumentJson.class,
                DocumentJson::of);
    }

    @POST
    @Operation(summary = "Attach a file")
    @Creates
    @RequestBody(ref = FilePart.REQUEST_BODY)
    public Answer<DocumentJson> uploadDocument(@PathParam("id") RecordId record) throws IOException {
        documents.checkMayAdd(caller(), record);
        FilePart file = uploadedFile();
        DocumentView added = uploads.upload(caller(), record, file.name(), file.content());
        return Answer.created(DocumentJson.of(added), "documents/" + added.id() + "/content");
    }
}

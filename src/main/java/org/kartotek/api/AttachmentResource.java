package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.DocumentView;
import org.kartotek.documents.UploadService;
import org.kartotek.records.model.RecordId;

/** A record's documents. */
@Path("records/{record}/documents")
@RequestScoped
public class AttachmentResource extends ApiResource {
    static final Shape<DocumentView> DOCUMENT =
            Shape.of(AttachmentResource::json, "id name size sha256 by at version checkedOutBy textState");

    @Inject
    private DocumentService documents;

    @Inject
    private UploadService uploads;

    @Context
    private HttpServletRequest request;

    @GET
    @Takes(paging = true)
    public Response all(@PathParam("record") RecordId record) {
        return list(
                PagedSource.of(documents.list(caller(), record), document -> Paging.inOrder(document.id())), DOCUMENT);
    }

    @POST
    public Response upload(@PathParam("record") RecordId record) throws IOException {
        documents.checkMayAdd(caller(), record);
        FilePart file = FilePart.of(request);
        DocumentView added = uploads.upload(caller(), record, file.name(), file.content());
        return json(added).created("documents/" + added.id() + "/content");
    }

    static Wire json(DocumentView document) {
        return new Wire()
                .id("id", document.id())
                .put("name", document.name())
                .put("size", document.size())
                .put("sha256", document.sha256())
                .put("by", document.by().party().key())
                .put("at", document.at())
                .user("checkedOutBy", document.checkedOutBy())
                .put("textState", document.text())
                .version(Integer.toString(document.version()));
    }
}

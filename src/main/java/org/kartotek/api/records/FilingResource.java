package org.kartotek.api.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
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
import org.kartotek.api.route.Previewable;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.filing.CopyService;
import org.kartotek.filing.FilingService;
import org.kartotek.filing.NewCopy;
import org.kartotek.mail.EmailService;
import org.kartotek.records.RecordView;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;

@Path("records")
@ApplicationScoped
public class FilingResource extends ApiResource {

    @Inject
    private FilingService filing;

    @Inject
    private EmailService emails;

    @Inject
    private CopyService copies;

    @POST
    @Path("from-file")
    @Operation(summary = "Make a record of any file, on a case if one is given")
    @Creates
    @RequestBody(ref = FilePart.REQUEST_BODY)
    @QueryParameters("case")
    public Answer<RecordResource.FullRecordJson> createRecordFromFile() throws IOException {
        CaseId onCase = parameters().text("case").map(CaseId::new).orElse(null);
        emails.checkMayReceive(caller(), onCase);
        FilePart file = uploadedFile();
        return created(filing.file(caller(), file.name(), file.content(), onCase));
    }

    @POST
    @Path("{id}/copies")
    @Operation(summary = "Copy a record, with its text and latest files, to a case")
    @Creates
    public Previewable<RecordResource.FullRecordJson> copyRecord(@PathParam("id") RecordId id, NewCopy where) {
        return write(() -> copies.copy(caller(), List.of(id), where).getFirst(), FilingResource::created);
    }

    private static Answer<RecordResource.FullRecordJson> created(RecordView record) {
        return Answer.created(
                RecordResource.FullRecordJson.of(record),
                "records/" + record.summary().id());
    }
}

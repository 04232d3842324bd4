package org.kartotek.api.documents;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.FilePart;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.Messages;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.documents.DocumentId;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.DocumentView;
import org.kartotek.documents.UploadService;
import org.kartotek.documents.VersionNumber;
import org.kartotek.documents.links.EditLinkService;
import org.kartotek.http.PartialDownload;
import org.kartotek.http.Problem;
import org.kartotek.http.PublicAddress;
import org.kartotek.http.ReadingAnswer;
import org.kartotek.reading.ReadingCopy;
import org.kartotek.reading.ReadingService;

@Path("documents/{id}")
@ApplicationScoped
public class DocumentResource extends ApiResource {
    public record EditLinkJson(
            @Schema(description = "It needs no other credential, so keep it secret")
            String url,

            @Schema(description = "Unless it is used by then")
            Instant expiresAt) {}

    @Inject
    private ReadingService reading;

    @Inject
    private EditLinkService editLinks;

    @Inject
    private DocumentService documents;

    @Inject
    private UploadService uploads;

    @GET
    @Path("content")
    @Operation(summary = "Download an attachment", description = "It honours Range, If-Range and If-None-Match.")
    @APIResponse(responseCode = "200", content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    @APIResponse(responseCode = "206", description = "The range")
    @APIResponse(responseCode = "304", description = "The caller has this version")
    @QueryParameters({"version", "inline"})
    public Response downloadDocument(@PathParam("id") DocumentId id) throws IOException {
        String asked = parameter("version");
        VersionNumber version = asked == null ? null : new VersionNumber(asked);
        // Access is checked first, then the input, and only then is a download logged.
        DocumentService.Download download = documents.locate(caller(), id, version);
        PartialDownload answer = PartialDownload.of(download, flag("inline"), request());
        if (answer.hasContent() && !isHead()) {
            documents.logDownload(caller(), download);
        }
        Response.ResponseBuilder response = Response.status(answer.status());
        if (answer.hasContent()) {
            response.entity((StreamingOutput) answer::writeTo);
        } else if (answer.status() == Response.Status.REQUESTED_RANGE_NOT_SATISFIABLE.getStatusCode()) {
            Problem problem = new Problem(
                    answer.status(),
                    "range_not_satisfiable",
                    Messages.text(
                            "route.range_not_satisfiable", download.document().size()),
                    null);
            response.type(Problem.MEDIA_TYPE).entity(problem.json().build().toString());
        }
        answer.headers().forEach(response::header);
        return response.build();
    }

    @GET
    @Path("reading-copy")
    @Operation(
            summary = "An attachment as PDF, an image, text or safe HTML, which is logged as a download",
            description = "409 not_viewable says why there is none.")
    @APIResponse(responseCode = "200", content = @Content(mediaType = MediaType.WILDCARD))
    @APIResponse(responseCode = "202", description = "It is being converted. Ask again")
    @APIResponse(responseCode = "206", description = "The range, of a PDF or an image")
    @APIResponse(responseCode = "304", description = "The caller has this version")
    @QueryParameters("version")
    public Response readDocument(@PathParam("id") DocumentId id) throws IOException {
        String asked = parameter("version");
        ReadingCopy copy = reading.find(caller(), id, asked == null ? null : new VersionNumber(asked));
        ReadingAnswer answer = ReadingAnswer.of(copy, request(), original -> documents.logDownload(caller(), original));
        Response.ResponseBuilder response = Response.status(answer.status());
        if (answer.hasContent()) {
            response.entity((StreamingOutput) answer.content()::accept);
        }
        answer.headers().forEach(response::header);
        return response.build();
    }

    @POST
    @Path("edit-links")
    @Operation(
            summary = "Make a short-lived WebDAV link, with which an office program edits the attachment as the caller")
    @Creates
    public Answer<EditLinkJson> createEditLink(@PathParam("id") DocumentId id) {
        EditLinkService.Link link = editLinks.create(caller(), id);
        return Answer.created(new EditLinkJson(PublicAddress.of(request(), link.path()), link.expiresAt()));
    }

    @DELETE
    @Operation(summary = "Remove an attachment")
    public void removeDocument(@PathParam("id") DocumentId id, @BeanParam IfMatch ifMatch) {
        documents.remove(caller(), id, ifMatch.precondition());
    }

    @GET
    @Path("versions")
    @Operation(summary = "An attachment's versions, newest first")
    public ListAnswer<DocumentJson> listVersions(@PathParam("id") DocumentId id) {
        return list(PagedSource.inOrder(documents.versions(caller(), id)), DocumentJson.class, DocumentJson::of);
    }

    @POST
    @Path("versions")
    @Operation(summary = "Add a version")
    @Creates
    @RequestBody(ref = FilePart.REQUEST_BODY)
    public Answer<DocumentJson> uploadVersion(@PathParam("id") DocumentId id, @BeanParam IfMatch ifMatch)
            throws IOException {
        documents.checkMayReplace(caller(), id);
        FilePart file = uploadedFile();
        DocumentView added = uploads.uploadVersion(caller(), id, file.name(), file.content(), ifMatch.precondition());
        return Answer.created(DocumentJson.of(added));
    }

    @POST
    @Path("versions/{version}/restore")
    @Operation(summary = "Make an earlier version the latest")
    @Creates
    public Answer<DocumentJson> restoreVersion(
            @PathParam("id") DocumentId id, @PathParam("version") VersionNumber version, @BeanParam IfMatch ifMatch) {
        return Answer.created(DocumentJson.of(documents.restore(caller(), id, version, ifMatch.precondition())));
    }

    @PUT
    @Path("checkout")
    @Operation(summary = "Check the file out")
    @QueryParameters("takeOver")
    public DocumentJson checkOut(@PathParam("id") DocumentId id, @BeanParam IfMatch ifMatch) {
        return DocumentJson.of(documents.checkOut(caller(), id, flag("takeOver"), ifMatch.precondition()));
    }

    @DELETE
    @Path("checkout")
    @Operation(summary = "Cancel the check-out")
    public void cancelCheckOut(@PathParam("id") DocumentId id, @BeanParam IfMatch ifMatch) {
        documents.checkIn(caller(), id, ifMatch.precondition());
    }
}

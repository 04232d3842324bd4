package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.documents.DocumentId;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.UploadService;
import org.kartotek.http.Downloads;

@Path("documents/{id}")
@RequestScoped
public class DocumentResource extends ApiResource {
    @Inject
    private DocumentService documents;

    @Inject
    private UploadService uploads;

    @Context
    private HttpServletRequest request;

    @GET
    @Path("content")
    @Takes({"version", "inline"})
    public Response content(@PathParam("id") DocumentId id) throws IOException {
        String version = parameter("version");
        // Access is checked first, then the input, and only then is a download logged.
        DocumentService.Download download = documents.locate(caller(), id, version);
        boolean inline = Input.flag("inline", parameter("inline"));
        if (!isHead()) {
            download = documents.download(caller(), id, version);
        }
        Response.ResponseBuilder response = Response.ok(download.file().toFile());
        Downloads.headers(download, inline).forEach(response::header);
        return response.build();
    }

    @DELETE
    public void remove(@PathParam("id") DocumentId id) {
        documents.remove(caller(), id, expected());
    }

    @GET
    @Path("versions")
    @Takes(paging = true)
    public Response versions(@PathParam("id") DocumentId id) {
        return list(PagedSource.inOrder(documents.versions(caller(), id)), AttachmentResource.DOCUMENT);
    }

    @POST
    @Path("versions")
    public Response replace(@PathParam("id") DocumentId id) throws IOException {
        documents.checkMayReplace(caller(), id);
        FilePart file = FilePart.of(request);
        return AttachmentResource.json(uploads.uploadVersion(caller(), id, file.name(), file.content(), expected()))
                .answer(201)
                .build();
    }

    @POST
    @Path("versions/{version}/restore")
    public Response restore(@PathParam("id") DocumentId id, @PathParam("version") String version) {
        return AttachmentResource.json(documents.restore(caller(), id, version, expected()))
                .answer(201)
                .build();
    }

    @PUT
    @Path("checkout")
    @Takes("takeOver")
    public Response checkOut(@PathParam("id") DocumentId id) {
        return AttachmentResource.json(
                        documents.checkOut(caller(), id, Input.flag("takeOver", parameter("takeOver")), expected()))
                .ok();
    }

    @DELETE
    @Path("checkout")
    public void checkIn(@PathParam("id") DocumentId id) {
        documents.checkIn(caller(), id, expected());
    }
}

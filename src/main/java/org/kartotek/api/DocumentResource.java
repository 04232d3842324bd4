package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.kartotek.http.Downloads;
import org.kartotek.records.DocumentService;

@Path("documents/{id}")
@RequestScoped
public class DocumentResource extends ApiResource {
    @Inject
    private DocumentService documents;

    @GET
    @Path("content")
    public Response content(@PathParam("id") String id) {
        DocumentService.Download download = documents.download(caller(), id);
        Response.ResponseBuilder response = Response.ok(download.file().toFile(), Downloads.MEDIA_TYPE);
        response.header(HttpHeaders.CONTENT_LENGTH, download.document().size());
        Downloads.headers(download.document().name()).forEach(response::header);
        return response.build();
    }

    @DELETE
    public void remove(@PathParam("id") String id) {
        documents.remove(caller(), id);
    }
}

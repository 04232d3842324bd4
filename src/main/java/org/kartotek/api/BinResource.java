package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.records.model.RecordId;
import org.kartotek.recovery.BinService;

@Path("bin")
@RequestScoped
public class BinResource extends ApiResource {
    @Inject
    private BinService bin;

    @GET
    @Takes(paging = true)
    public Response all() {
        return list(
                PagedSource.of(bin.list(caller()), record -> Paging.inOrder(record.id())),
                Shape.of(
                        record -> new Wire()
                                .id("id", record.id())
                                .put("title", record.title())
                                .put("responsible", record.responsible())
                                .put("version", record.version()),
                        "id title responsible"));
    }

    @POST
    @Path("{id}/restore")
    @Takes(preview = true)
    public Response restore(@PathParam("id") RecordId id) {
        return write(() -> bin.restore(caller(), id, expected()));
    }
}

package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.kartotek.recovery.HandoverService;

@Path("users/{username}/handover")
@RequestScoped
public class HandoverResource extends ApiResource {
    @Inject
    private HandoverService handovers;

    @POST
    @Takes(preview = true)
    public Response handOver(@PathParam("username") String username, InputStream body) throws IOException {
        return write(
                body,
                edit -> handovers.handOver(caller(), username, edit),
                result -> new Wire()
                        .put("records", result.records())
                        .put("cases", result.cases())
                        .put(
                                "left",
                                result.left().stream()
                                        .map(left -> new Wire()
                                                .id("record", left.isCase() ? null : left.id())
                                                .id("case", left.isCase() ? left.id() : null)
                                                .put("number", left.number())
                                                .put("reason", left.reason()))
                                        .toList())
                        .ok());
    }
}

package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.organisation.deputies.DeputyService;

@Path("users/{username}/deputies")
@RequestScoped
public class DeputyResource extends ApiResource {
    @Inject
    private DeputyService deputies;

    @GET
    @Takes(paging = true)
    public Response all(@PathParam("username") String username) {
        return list(
                PagedSource.of(
                        deputies.list(caller(), username),
                        period -> period.user().party() + " " + period.deputy().party()),
                Shape.of(DeputyResource::json, "user deputy from until acting"));
    }

    @PUT
    @Path("{deputy}")
    @Takes(preview = true)
    public Response put(@PathParam("username") String username, @PathParam("deputy") String deputy, InputStream body)
            throws IOException {
        return write(
                orEmptyObject(body),
                edit -> deputies.put(caller(), username, deputy, edit),
                period -> saved(period, DeputyResource::json));
    }

    @DELETE
    @Path("{deputy}")
    @Takes(preview = true)
    public Response remove(@PathParam("username") String username, @PathParam("deputy") String deputy) {
        return write(() -> deputies.remove(caller(), username, deputy));
    }

    private static Wire json(DeputyService.Period period) {
        return new Wire()
                .user("user", period.user())
                .user("deputy", period.deputy())
                .put("from", period.from())
                .put("until", period.until())
                .put("acting", period.acting());
    }
}

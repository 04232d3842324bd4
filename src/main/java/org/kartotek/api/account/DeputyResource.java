package org.kartotek.api.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.MayWait;
import org.kartotek.api.route.Previewable;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.organisation.deputies.DeputyService;
import org.kartotek.organisation.deputies.NewDeputyPeriod;

@Path("users/{username}/deputies")
@ApplicationScoped
public class DeputyResource extends ApiResource {
    public record DeputyJson(
            String user,
            String deputy,
            Instant from,
            @Nullable Instant until,
            boolean acting) {
        static DeputyJson of(DeputyService.Period period) {
            return new DeputyJson(
                    Keys.of(period.user()), Keys.of(period.deputy()), period.from(), period.until(), period.acting());
        }
    }

    @Inject
    private DeputyService deputies;

    @GET
    @Operation(summary = "Present and coming periods, with and as a deputy")
    public ListAnswer<DeputyJson> listDeputies(@PathParam("username") String username) {
        PagedSource<DeputyService.Period> periods = PagedSource.of(
                deputies.list(caller(), username),
                period -> period.user().party() + " " + period.deputy().party());
        return list(periods, DeputyJson.class, DeputyJson::of);
    }

    @PUT
    @MayWait
    @Path("{deputy}")
    @Operation(summary = "Name a deputy (that user, or administrators)")
    @Creates
    public Previewable<DeputyJson> putDeputy(
            @PathParam("username") String username,
            @PathParam("deputy") String deputy,
            @RequestBody(required = false) NewDeputyPeriod period) {
        return write(
                () -> deputies.put(caller(), username, deputy, period),
                saved -> Answer.createdOrReplaced(saved, DeputyJson::of));
    }

    @DELETE
    @Path("{deputy}")
    @Operation(summary = "End a deputy's period")
    public Previewable<Void> removeDeputy(@PathParam("username") String username, @PathParam("deputy") String deputy) {
        return write(() -> deputies.remove(caller(), username, deputy));
    }
}

package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.kartotek.access.Keyed;
import org.kartotek.access.Party;
import org.kartotek.review.AccessRow;
import org.kartotek.review.PartyReports;

/** What a user can reach, or what joining a unit, team or group gives. */
@Path("{kind: user|unit|team|group}s/{key}/access")
@RequestScoped
public class ReachResource extends ApiResource {
    @Inject
    private PartyReports reports;

    @GET
    @Takes(
            paging = true,
            value = {"at", "right", "reason", "unit", "case"})
    public Response all(@PathParam("kind") String kind, @PathParam("key") String key) {
        Shape<AccessRow> shape = Shape.of(
                row -> ReviewShapes.withDecision(ReviewShapes.record(row.record()), row),
                ReviewShapes.RECORD_COLUMNS + " right since reasons");
        return list(reports.access(caller(), party(kind, key), parameters()), shape.printed(Print.PARTY));
    }

    @GET
    @Path("changes")
    @Takes(
            paging = true,
            value = {"from", "to"})
    public Response changes(@PathParam("kind") String kind, @PathParam("key") String key) {
        return list(
                reports.compare(caller(), party(kind, key), parameters()),
                Shape.of(
                        row -> ReviewShapes.record(row.record())
                                .put("before", row.before())
                                .put("after", row.after()),
                        ReviewShapes.RECORD_COLUMNS + " before after"));
    }

    private static Party party(String kind, String key) {
        return new Party(Keyed.find(Party.Kind.class, kind).orElseThrow(), key);
    }
}

package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.kartotek.audit.TrailReader;
import org.kartotek.records.model.RecordId;
import org.kartotek.review.AccessRow;
import org.kartotek.review.RecordReports;

/** Who has access to a record. */
@Path("records/{record}/access")
@RequestScoped
public class AccessResource extends ApiResource {
    @Inject
    private RecordReports reports;

    @GET
    @Takes(
            paging = true,
            value = {"at", "right", "reason"})
    public Response all(@PathParam("record") RecordId record) {
        return list(
                reports.access(caller(), record, parameters()),
                Shape.of(AccessResource::json, "user name right since reasons timesOpened lastOpened")
                        .printed(Print.RECORD));
    }

    @GET
    @Path("{username}")
    @Takes("at")
    public Response explain(@PathParam("record") RecordId record, @PathParam("username") String username) {
        return json(reports.explain(caller(), record, username, parameters())).ok();
    }

    private static Wire json(AccessRow row) {
        Optional<TrailReader.Use> use = Optional.ofNullable(row.use());
        return ReviewShapes.withDecision(
                        new Wire()
                                .put("user", row.who().party().key())
                                .put("name", row.who().name()),
                        row)
                .put("timesOpened", use.map(TrailReader.Use::times).orElse(null))
                .put("lastOpened", use.map(TrailReader.Use::last).orElse(null));
    }
}

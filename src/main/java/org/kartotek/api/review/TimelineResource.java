package org.kartotek.api.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.access.Right;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.records.model.RecordId;
import org.kartotek.review.RecordReports;

@Path("records/{id}/timeline")
@ApplicationScoped
public class TimelineResource extends ApiResource {
    public record TimelineEventJson(
            Instant at, String user, Right before, Right after, String actor, String action, long change, String text) {
        static TimelineEventJson of(RecordReports.Event event) {
            return new TimelineEventJson(
                    event.at(),
                    Keys.of(event.user()),
                    event.before(),
                    event.after(),
                    Keys.of(event.by()),
                    event.action().key(),
                    event.change(),
                    event.text());
        }
    }

    @Inject
    private RecordReports reports;

    @GET
    @Operation(summary = "Who gained and lost access, and through which change (auditors and heads)")
    public ListAnswer<TimelineEventJson> listTimeline(@PathParam("id") RecordId record) {
        return list(reports.timeline(caller(), record).rows(), TimelineEventJson.class, TimelineEventJson::of);
    }
}

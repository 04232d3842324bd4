package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.kartotek.records.model.RecordId;
import org.kartotek.review.RecordReports;

@Path("records/{record}/timeline")
@RequestScoped
public class TimelineResource extends ApiResource {
    @Inject
    private RecordReports reports;

    @GET
    @Takes(paging = true)
    public Response all(@PathParam("record") RecordId record) {
        return list(
                reports.timeline(caller(), record),
                Shape.of(
                        event -> new Wire()
                                .put("at", event.at())
                                .put("user", event.user().party().key())
                                .put("before", event.before())
                                .put("after", event.after())
                                .put("actor", event.by().party().key())
                                .put("action", event.action())
                                .put("change", event.change())
                                .put("text", event.text()),
                        "at user before after actor action change text"));
    }
}

package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.kartotek.audit.HashChain;
import org.kartotek.common.Progress;
import org.kartotek.review.RecordLabel;
import org.kartotek.review.TrailService;

@Path("audit")
@RequestScoped
public class AuditResource extends ApiResource {
    private static final Shape<TrailService.Entry> ENTRY =
            Shape.of(AuditResource::json, "sequence change at actor action record title case subject details");

    @Inject
    private TrailService trail;

    @GET
    @Takes(
            paging = true,
            value = {"actor", "record", "action", "from", "to"})
    public Response all() {
        return list(trail.entries(caller(), parameters()), ENTRY);
    }

    @GET
    @Path("sample")
    @Takes(
            paging = true,
            value = {"actor", "record", "from", "to", "size", "seed"})
    public Response sample() {
        return list(trail.sample(caller(), parameters()), ENTRY);
    }

    @GET
    @Path("chain")
    @Takes("hash")
    public Response chain() {
        HashChain.Result result = trail.verify(caller(), parameters(), new Progress());
        return new Wire()
                .put("intact", result.intact())
                .put("changes", result.changes())
                .put("headHash", result.headHash())
                .put("faults", result.faults())
                .ok();
    }

    private static Wire json(TrailService.Entry entry) {
        Optional<RecordLabel> record = Optional.ofNullable(entry.record());
        return new Wire()
                .put("sequence", entry.number())
                .put("change", entry.change())
                .put("at", entry.at())
                .put("actor", entry.actor().party().key())
                .put("action", entry.action())
                .id("record", record.map(RecordLabel::id).orElse(null))
                .put("title", record.map(RecordLabel::title).orElse(null))
                .id("case", entry.caseId())
                .put("subject", entry.subject())
                .put(
                        "details",
                        entry.details().stream()
                                .map(detail -> new Wire()
                                        .put("field", detail.field())
                                        .put("before", detail.before())
                                        .put("after", detail.after())
                                        .put("hidden", detail.hidden())
                                        .put("text", detail.text()))
                                .toList());
    }
}

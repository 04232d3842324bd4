package org.kartotek.api.evidence;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.evidence.feed.FeedEntry;
import org.kartotek.evidence.feed.FeedService;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;

@Path("audit/feed")
@ApplicationScoped
public class FeedResource extends ApiResource {
    public record FeedJson(
            List<FeedEntryJson> items,

            @Schema(description = "The cursor to go on from, also when there are no items")
            String next,

            @Schema(description = "The limit was reached, so ask again at once")
            boolean more) {}

    public record FeedEntryJson(
            @Schema(description = "Rises through the feed, and has gaps")
            long sequence,

            @Schema(description = "A change's number in the hash chain") @Nullable
            Long change,

            Instant at,
            String actor,
            String action,
            @Nullable String authority,
            @Nullable RecordId record,
            @JsonbProperty("case") @Nullable CaseId caseId,
            @Nullable String subject,

            @Schema(description = "A read of a record that was restricted at the time")
            boolean restricted,

            List<FeedDetailJson> details) {
        static FeedEntryJson of(FeedEntry entry) {
            Long recordId = entry.recordId();
            Long caseId = entry.caseId();
            return new FeedEntryJson(
                    entry.sequence(),
                    entry.change(),
                    entry.at(),
                    entry.actor(),
                    entry.action(),
                    entry.authority(),
                    recordId == null ? null : RecordId.of(recordId),
                    caseId == null ? null : CaseId.of(caseId),
                    entry.subject(),
                    entry.restricted(),
                    entry.details().stream().map(FeedDetailJson::of).toList());
        }
    }

    public record FeedDetailJson(
            String field, @Nullable String before, @Nullable String after, boolean hidden) {
        static FeedDetailJson of(FeedEntry.Detail detail) {
            return new FeedDetailJson(detail.field(), detail.before(), detail.after(), detail.hidden());
        }
    }

    @Inject
    private FeedService feed;

    @GET
    @Operation(summary = "The audit trail from a cursor, oldest first and without content (auditors)")
    @QueryParameters({"cursor", "limit"})
    public FeedJson followAuditTrail() {
        FeedService.Batch batch = feed.next(caller(), parameters());
        return new FeedJson(batch.entries().stream().map(FeedEntryJson::of).toList(), batch.next(), batch.more());
    }
}

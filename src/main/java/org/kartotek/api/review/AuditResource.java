package org.kartotek.api.review;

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
import org.kartotek.api.route.CellText;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.audit.HashChain;
import org.kartotek.common.Progress;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.review.RecordLabel;
import org.kartotek.review.TrailService;

@Path("audit")
@ApplicationScoped
public class AuditResource extends ApiResource {
    public record AuditEntryJson(
            @Schema(description = "Orders changes and reads together, and has gaps")
            long sequence,

            @Schema(description = "A change's gapless number in the hash chain") @Nullable
            Long change,

            Instant at,
            String actor,
            String action,
            @Nullable RecordId record,
            @Nullable String title,
            @JsonbProperty("case") @Nullable CaseId caseId,
            @Nullable NamedParty subject,
            List<AuditDetailJson> details) {
        static AuditEntryJson of(TrailService.Entry entry) {
            RecordLabel record = entry.record();
            Long caseId = entry.caseId();
            return new AuditEntryJson(
                    entry.number(),
                    entry.change(),
                    entry.at(),
                    Keys.of(entry.actor()),
                    entry.action().key(),
                    record == null ? null : RecordId.of(record.id()),
                    record == null ? null : record.title(),
                    caseId == null ? null : CaseId.of(caseId),
                    entry.subject(),
                    entry.details().stream().map(AuditDetailJson::of).toList());
        }
    }

    public record AuditDetailJson(
            String field, @Nullable String before, @Nullable String after, boolean hidden, String text)
            implements CellText {
        static AuditDetailJson of(TrailService.Detail detail) {
            return new AuditDetailJson(detail.field(), detail.before(), detail.after(), detail.hidden(), detail.text());
        }

        @Override
        public String cellText() {
            return text;
        }
    }

    public record ChainCheckJson(boolean intact, long changes, String headHash, List<String> faults) {}

    @Inject
    private TrailService trail;

    @GET
    @Operation(summary = "The audit trail, newest first (auditors and heads)")
    @QueryParameters({"actor", "record", "action", "from", "to"})
    public ListAnswer<AuditEntryJson> listAuditTrail() {
        return list(trail.entries(caller(), parameters()).rows(), AuditEntryJson.class, AuditEntryJson::of);
    }

    @GET
    @Path("sample")
    @Operation(summary = "A random sample of views of restricted records (auditors and heads)")
    @QueryParameters({"actor", "record", "from", "to", "size", "seed"})
    public ListAnswer<AuditEntryJson> sampleAuditTrail() {
        return list(trail.sample(caller(), parameters()).rows(), AuditEntryJson.class, AuditEntryJson::of);
    }

    @GET
    @Path("chain")
    @Operation(summary = "Check the hash chain (auditors)")
    @QueryParameters("hash")
    public ChainCheckJson checkChain() {
        HashChain.Result result = trail.verify(caller(), parameters(), new Progress());
        return new ChainCheckJson(result.intact(), result.changes(), result.headHash(), result.faults());
    }
}

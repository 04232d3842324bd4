package org.kartotek.api.evidence;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Input;
import org.kartotek.evidence.EvidenceCheck;
import org.kartotek.evidence.EvidenceService;
import org.kartotek.evidence.discrepancies.Discrepancy;
import org.kartotek.evidence.discrepancies.DiscrepancyKind;
import org.kartotek.evidence.discrepancies.Item;
import org.kartotek.evidence.discrepancies.ItemKind;

@Path("audit/evidence")
@ApplicationScoped
public class EvidenceResource extends ApiResource {
    public record EvidenceCheckJson(
            boolean intact,
            long changes,
            String headHash,

            @Schema(description = "What is wrong with the hash chain")
            List<String> faults,

            long sealedReads,
            long unsealedReads,

            @Schema(description = "A long job has changes that are not logged yet, and so were not compared")
            boolean jobUnfinished,

            long differenceCount,
            @Schema(description = "The first thousand") List<DifferenceJson> differences) {}

    public record DifferenceJson(
            DiscrepancyKind kind,
            ItemKind item,
            String id,

            @Schema(
                    description =
                            "A share's or document's record, a membership's party, or the user who has the deputy")
            @Nullable
            String of,

            @Nullable String field,

            @Schema(description = "The change that overwrote the value, or the seal that covers the read") @Nullable
            Long change,

            String text) {
        static DifferenceJson from(Discrepancy found) {
            Item item = found.item();
            return new DifferenceJson(
                    found.kind(),
                    item.kind(),
                    item.id(),
                    Input.blankToNull(item.of()),
                    found.field(),
                    found.change(),
                    found.text());
        }
    }

    @Inject
    private EvidenceService evidence;

    @GET
    @Operation(summary = "Check the chain and the sealed reads, and compare the data with the log (auditors)")
    @QueryParameters("hash")
    public EvidenceCheckJson checkEvidence() {
        EvidenceCheck check = evidence.check(caller(), parameters(), new Progress());
        return new EvidenceCheckJson(
                check.intact(),
                check.chain().changes(),
                check.chain().headHash(),
                check.chain().faults(),
                check.reads().sealed(),
                check.reads().unsealed(),
                check.jobUnfinished(),
                check.differences(),
                check.named().stream().map(DifferenceJson::from).toList());
    }
}

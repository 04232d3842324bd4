package org.kartotek.api.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Inline;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.Progress;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.review.RecordLabel;
import org.kartotek.review.findings.Finding;
import org.kartotek.review.findings.FindingKind;
import org.kartotek.review.findings.FindingService;
import org.kartotek.review.findings.Remedy;

@Path("findings")
@ApplicationScoped
public class FindingResource extends ApiResource {
    public record FindingCountJson(FindingKind kind, long count) {}

    public record FindingJson(
            FindingKind kind,
            @Nullable RecordId record,
            @Nullable String title,
            @Nullable String unit,
            @JsonbProperty("case") @Nullable CaseId caseId,
            @Nullable NamedParty party,
            String text,
            Remedy remedy,
            @Inline @Nullable FindingDayJson misuse) {
        static FindingJson of(Finding finding) {
            RecordLabel record = finding.record();
            Long caseId = finding.caseId();
            LocalDate day = finding.day();
            return new FindingJson(
                    finding.kind(),
                    record == null ? null : RecordId.of(record.id()),
                    record == null ? null : record.title(),
                    record == null ? null : Keys.of(record.unit()),
                    caseId == null ? null : CaseId.of(caseId),
                    finding.party(),
                    finding.text(),
                    finding.remedy(),
                    day == null ? null : new FindingDayJson(day));
        }
    }

    public record FindingDayJson(
            @Schema(description = "Only for unusual_reading and mass_download") @Column(omit = true)
            LocalDate day) {}

    @Inject
    private FindingService findings;

    @GET
    @Operation(summary = "The number of findings of each kind (auditors, heads and administrators)")
    @QueryParameters({
        "authority",
        "unusedDays",
        "manyReaders",
        "misuseDays",
        "manyOpened",
        "timesUsual",
        "manyDownloads",
        "moveDays"
    })
    public ListAnswer<FindingCountJson> countFindings() {
        Map<FindingKind, Long> counts =
                findings.dashboard(caller(), parameters(), new Progress()).counts();
        return list(
                PagedSource.of(
                        List.copyOf(counts.entrySet()), count -> count.getKey().key()),
                FindingCountJson.class,
                count -> new FindingCountJson(count.getKey(), count.getValue()));
    }

    @GET
    @Path("{kind}")
    @Operation(summary = "The findings of one kind")
    @QueryParameters({
        "authority",
        "unusedDays",
        "manyReaders",
        "misuseDays",
        "manyOpened",
        "timesUsual",
        "manyDownloads",
        "moveDays"
    })
    public ListAnswer<FindingJson> listFindings(
            @PathParam("kind") @Parameter(schema = @Schema(implementation = FindingKind.class)) String kindKey) {
        FindingKind kind = Keyed.find(FindingKind.class, kindKey).orElseThrow(NotFoundException::new);
        return list(findings.list(caller(), kind, parameters()).rows(), FindingJson.class, FindingJson::of);
    }
}

package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kartotek.access.Keyed;
import org.kartotek.common.Progress;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.review.RecordLabel;
import org.kartotek.review.findings.Finding;
import org.kartotek.review.findings.FindingKind;
import org.kartotek.review.findings.FindingService;

@Path("findings")
@RequestScoped
public class FindingResource extends ApiResource {
    @Inject
    private FindingService findings;

    @GET
    @Takes(
            paging = true,
            value = {"authority", "unusedDays", "manyReaders"})
    public Response counts() {
        Map<FindingKind, Long> counts =
                findings.dashboard(caller(), parameters(), new Progress()).counts();
        return list(
                PagedSource.of(List.copyOf(counts.keySet()), FindingKind::key),
                Shape.of(
                        findingKind -> new Wire().put("kind", findingKind).put("count", counts.get(findingKind)),
                        "kind count"));
    }

    @GET
    @Path("{kind}")
    @Takes(
            paging = true,
            value = {"authority", "unusedDays", "manyReaders"})
    public Response ofKind(@PathParam("kind") String kind) {
        return list(
                findings.list(
                        caller(),
                        Keyed.find(FindingKind.class, kind).orElseThrow(NotFoundException::new),
                        parameters()),
                Shape.of(FindingResource::json, "kind record title unit case party text remedy"));
    }

    private static Wire json(Finding finding) {
        Optional<RecordLabel> record = Optional.ofNullable(finding.record());
        return new Wire()
                .put("kind", finding.concern())
                .id("record", record.map(RecordLabel::id).orElse(null))
                .put("title", record.map(RecordLabel::title).orElse(null))
                .put("unit", record.map(label -> label.unit().party().key()).orElse(null))
                .id("case", finding.caseId())
                .put("party", finding.party())
                .put("text", finding.text())
                .put("remedy", finding.remedy());
    }
}

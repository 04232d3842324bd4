package org.kartotek.api.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.MayWait;
import org.kartotek.api.route.Previewable;
import org.kartotek.cases.BulkCaseEdits;
import org.kartotek.records.BulkResult;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.plans.BulkRecordEdits;
import org.kartotek.recovery.BulkRecovery;
import org.kartotek.recovery.RecoveryService;
import org.kartotek.review.findings.FindingService;
import org.kartotek.search.BulkCaseChange;
import org.kartotek.search.BulkRecordChange;
import org.kartotek.search.BulkSelection;

/** One change to many records or cases. The body has the selection beside the fields to set. */
@Path("bulk")
@ApplicationScoped
public class BulkResource extends ApiResource {
    public record BulkResultJson(long accepted, List<SkippedJson> skipped) {}

    public record SkippedJson(String id, String code, String detail) {}

    @Inject
    private BulkSelection selection;

    @Inject
    private BulkRecordEdits records;

    @Inject
    private BulkCaseEdits cases;

    @Inject
    private FindingService findings;

    @Inject
    private RecoveryService recovery;

    @POST
    @Path("records")
    @Operation(summary = "Change the records in ids, or all that match query")
    public Previewable<BulkResultJson> changeManyRecords(BulkRecordChange bulk) {
        List<RecordId> ids = selection.records(caller(), bulk);
        return writeMany(records.planner(caller(), ids, bulk.change()), BulkResource::answer);
    }

    @POST
    @Path("cases")
    @Operation(summary = "Close, reopen or restrict the cases in ids, or all that match query")
    public Previewable<BulkResultJson> changeManyCases(BulkCaseChange bulk) {
        List<CaseId> ids = selection.cases(caller(), bulk);
        return writeMany(cases.planner(caller(), ids, bulk.change()), BulkResource::answer);
    }

    @POST
    @Path("cases/recovery")
    @MayWait
    @Operation(summary = "Recover the cases in ids, or all that nobody can open (administrators)")
    public Previewable<BulkResultJson> recoverManyCases(BulkRecovery bulk) {
        List<CaseId> ids = findings.casesToRecover(caller(), bulk);
        return writeMany(recovery.planner(caller(), ids, bulk.recovery()), BulkResource::answer);
    }

    private static Answer<BulkResultJson> answer(BulkResult result) {
        List<SkippedJson> skipped = result.skipped().stream()
                .map(one -> new SkippedJson(one.id(), one.code(), one.detail()))
                .toList();
        return Answer.ok(new BulkResultJson(result.accepted(), skipped));
    }
}

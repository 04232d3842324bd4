package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.kartotek.cases.CaseService;
import org.kartotek.common.input.Edit;
import org.kartotek.records.BulkResult;
import org.kartotek.records.RecordService;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.recovery.RecoveryService;
import org.kartotek.review.findings.FindingService;
import org.kartotek.search.BulkSelection;

/** One change to many. The body has the selection beside the fields to set. */
@Path("bulk")
@RequestScoped
public class BulkResource extends ApiResource {
    @Inject
    private BulkSelection bulkSelection;

    @Inject
    private RecordService records;

    @Inject
    private CaseService cases;

    @Inject
    private FindingService findings;

    @Inject
    private RecoveryService recovery;

    @POST
    @Path("records")
    @Takes(preview = true)
    public Response records(InputStream body) throws IOException {
        Edit edit = edit(body);
        List<RecordId> ids =
                bulkSelection.of(caller(), edit).stream().map(RecordId::new).toList();
        return write(
                edit.without("ids", "query"), fields -> records.editMany(caller(), ids, fields), BulkResource::answer);
    }

    @POST
    @Path("cases")
    @Takes(preview = true)
    public Response cases(InputStream body) throws IOException {
        Edit edit = edit(body);
        List<CaseId> ids =
                bulkSelection.ofCases(caller(), edit).stream().map(CaseId::new).toList();
        return write(
                edit.without("ids", "query"), fields -> cases.editMany(caller(), ids, fields), BulkResource::answer);
    }

    @POST
    @Path("cases/recovery")
    @Takes(preview = true)
    public Response recoverCases(InputStream body) throws IOException {
        Edit edit = edit(body);
        List<CaseId> ids = findings.casesToRecover(caller(), edit).stream()
                .map(CaseId::new)
                .toList();
        return write(
                edit.without("ids", "all", "authority", "heldBy"),
                fields -> recovery.recoverCases(caller(), ids, fields),
                BulkResource::answer);
    }

    private static Response answer(BulkResult result) {
        return new Wire()
                .put("accepted", result.accepted())
                .put(
                        "skipped",
                        result.skipped().stream()
                                .map(skipped -> new Wire()
                                        .put("id", skipped.id())
                                        .put("code", skipped.code())
                                        .put("detail", skipped.detail()))
                                .toList())
                .ok();
    }
}

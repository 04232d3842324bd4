package org.kartotek.web.letters;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.approvals.ApprovalDecision;
import org.kartotek.approvals.ApprovalService;
import org.kartotek.approvals.ApprovalStatus;
import org.kartotek.approvals.ApprovalView;
import org.kartotek.approvals.LetterChanges;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.model.RecordId;
import org.kartotek.sending.DispatchService;
import org.kartotek.sending.DispatchView;

/** The approvals and dispatches of the record that a page or its pane shows. */
@Named
@RequestScoped
public class LetterPanel {

    @Inject
    private ApprovalService approvalService;

    @Inject
    private DispatchService dispatchService;

    @Inject
    private CurrentCaller caller;

    private ApprovalService.Overview overview = ApprovalService.Overview.NONE;
    private List<DispatchView> dispatches = List.of();

    /** For a page that has logged its view of the record. */
    public void load(RecordId id) {
        overview = approvalService.overview(caller.get(), id);
        dispatches = dispatchService.list(caller.get(), id);
    }

    public @Nullable ApprovalView getApproval() {
        return overview.approvals().isEmpty() ? null : overview.approvals().getFirst();
    }

    /** Newest first. */
    public List<ApprovalView> getEarlierApprovals() {
        return overview.approvals().stream().skip(1).toList();
    }

    /** The comment with which the last decided approval before the newest was returned, which its approvers check the changes against. */
    public ApprovalView.@Nullable Step getLastReturn() {
        return getEarlierApprovals().stream()
                .filter(earlier -> earlier.steps().getFirst().decision() != null)
                .limit(1)
                .flatMap(earlier -> earlier.steps().stream())
                .filter(step -> step.decision() == ApprovalDecision.RETURN)
                .findFirst()
                .orElse(null);
    }

    public @Nullable LetterChanges getChanges() {
        return overview.changes();
    }

    public boolean isPending() {
        return hasStatus(ApprovalStatus.PENDING);
    }

    public boolean isApproved() {
        return hasStatus(ApprovalStatus.APPROVED);
    }

    public List<DispatchView> getDispatches() {
        return dispatches;
    }

    public @Nullable NamedParty getWithoutDecider() {
        return overview.withoutDecider();
    }

    public boolean isOnlyFiles() {
        return overview.onlyFiles();
    }

    private boolean hasStatus(ApprovalStatus status) {
        ApprovalView newest = getApproval();
        return newest != null && newest.status() == status;
    }
}

package org.kartotek.approvals;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.ReadAction;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Precondition;
import org.kartotek.letters.LetterComposer;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.LoadedRecord;

/** Shows a record's approvals, and takes decisions on them. {@link ApprovalRequestService} asks for one. */
@Stateless
public class ApprovalService {

    /**
     * A record's approvals, newest first, and the {@link #changes} of the newest.
     *
     * @param withoutDecider a step of the pending approval that only a deputy could decide, now or once the viewer has decided
     * @param onlyFiles whether the viewer is to decide on files, with no letter
     */
    public record Overview(
            List<ApprovalView> approvals,
            @Nullable LetterChanges changes,
            @Nullable NamedParty withoutDecider,
            boolean onlyFiles)
            implements Serializable {
        public static final Overview NONE = new Overview(List.of(), null, null, false);
    }

    private static final Duration BETWEEN_REMINDERS = Duration.ofHours(1);

    @Inject
    private AccessGuard guard;

    @Inject
    private ApprovalRepository approvals;

    @Inject
    private ApprovalWriter writer;

    @Inject
    private LetterComposer composer;

    @Inject
    private ChangeLog log;

    /** Newest first. */
    @Reads
    public List<ApprovalView> list(Caller caller, RecordId recordId) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        return approvals.ofRecord(loaded).stream()
                .map(approval -> ApprovalView.of(approval, loaded, viewer))
                .toList();
    }

    @Reads
    public ApprovalView get(Caller caller, RecordId recordId, ApprovalId id) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        return ApprovalView.of(require(approvals.ofRecord(loaded), id), loaded, viewer);
    }

    /** This is not logged as a view, so it is only for pages that show the record and log that. */
    @Reads
    public Overview overview(Caller caller, RecordId recordId) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        List<LoadedApproval> all = approvals.ofRecord(loaded);
        if (all.isEmpty()) {
            return Overview.NONE;
        }
        LoadedApproval newest = all.getFirst();
        List<ApprovalView> views = all.stream()
                .map(approval -> ApprovalView.of(approval, loaded, viewer))
                .toList();
        boolean decides = views.getFirst().mayDecide();
        Optional<StoredStep> withoutDecider = newest.turn()
                .flatMap(turn -> Deciders.stepWithout(
                        viewer.organisation(),
                        newest,
                        loaded.facts(),
                        Optional.of(viewer.username()).filter(any -> decides)));
        return new Overview(
                views,
                changes(viewer, loaded, all, newest).orElse(null),
                withoutDecider
                        .map(step -> viewer.organisation().named(step.party()))
                        .orElse(null),
                decides && approvals.letter(newest.row().id).isOnlyFiles());
    }

    /**
     * For an approval that is pending or given, what changed before it was asked for: since the last one on which someone
     * decided. For any other, what has changed since it. With {@code isShown} it is logged as a view.
     */
    @Reads
    public LetterChanges changes(Caller caller, RecordId recordId, ApprovalId id, boolean isShown) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        List<LoadedApproval> all = approvals.ofRecord(loaded);
        Optional<LetterChanges> changes = changes(viewer, loaded, all, require(all, id));
        if (isShown) {
            guard.logView(viewer, loaded, ReadAction.RECORD_VIEWED, new Differences());
        }
        return changes.orElse(LetterChanges.NONE);
    }

    @Writes
    public ApprovalView decide(
            Caller caller, RecordId recordId, ApprovalId id, NewDecision given, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        LoadedApproval approval = require(approvals.ofRecord(loaded), id);
        ApprovalRules.Standing standing = approval.standing(viewer.person(), loaded.facts());
        switch (standing) {
            case ASKED_FOR_IT -> throw Refusal.forbidden("not_approver.asked");
            case NOT_ASKED -> throw Refusal.forbidden("not_approver");
            case DECIDED_ANOTHER -> throw Refusal.forbidden("not_approver.decided");
            default -> precondition.check(approval.version());
        }
        given.refuseUnknownFields();
        ApprovalDecision decision = given.decision().required();
        String comment = given.comment().orElse("").strip();
        if (decision == ApprovalDecision.RETURN && comment.isEmpty()) {
            throw Refusal.invalid("comment", "required.returnComment");
        }
        StoredStep turn = approval.turn()
                .orElseThrow(() ->
                        Refusal.conflict("out_of_turn." + approval.row().status.key()));
        if (!standing.mayDecide()) {
            throw Refusal.conflict("out_of_turn", viewer.organisation().name(turn.party()));
        }
        writer.decide(viewer.username(), loaded.record(), approval, decision, comment);
        if (approval.turn().isPresent()
                && Deciders.stepWithout(viewer.organisation(), approval, loaded.facts(), Optional.empty())
                        .isPresent()) {
            writer.tell(
                    RecordEvent.Kind.NO_DECIDER, approval.row(), Party.user(approval.row().madeBy), viewer.username());
        }
        return ApprovalView.of(approval, loaded, viewer);
    }

    /** Its shares stay until they are withdrawn. */
    @Writes
    public ApprovalView cancel(Caller caller, RecordId recordId, ApprovalId id, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        LoadedApproval approval = requireManaged(viewer, loaded, id, precondition);
        writer.end(viewer.username(), approval, ApprovalStatus.CANCELLED);
        return ApprovalView.of(approval, loaded, viewer);
    }

    @Writes
    public ApprovalView remind(Caller caller, RecordId recordId, ApprovalId id, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        LoadedApproval approval = requireManaged(viewer, loaded, id, precondition);
        Long last = approval.row().remindedAt;
        if (last != null
                && Instant.ofEpochMilli(last)
                        .plus(BETWEEN_REMINDERS)
                        .isAfter(log.change().at())) {
            throw Refusal.conflict("reminded_lately", Messages.time(Instant.ofEpochMilli(last)));
        }
        writer.remind(viewer.username(), approval);
        return ApprovalView.of(approval, loaded, viewer);
    }

    private Optional<LetterChanges> changes(
            Viewer viewer, LoadedRecord loaded, List<LoadedApproval> all, LoadedApproval approval) {
        long id = approval.row().id;
        if (!approval.row().status.holds()) {
            return Optional.of(
                    LetterChanges.between(approvals.letter(id), composer.compose(viewer.organisation(), loaded)));
        }
        return all.stream()
                .filter(earlier -> earlier.row().id < id && earlier.steps().getFirst().decision != null)
                .findFirst()
                .map(earlier -> LetterChanges.between(approvals.letter(earlier.row().id), approvals.letter(id)));
    }

    private LoadedApproval requireManaged(
            Viewer viewer, LoadedRecord loaded, ApprovalId id, Precondition precondition) {
        LoadedApproval approval = require(approvals.ofRecord(loaded), id);
        if (!approval.isManagedBy(viewer.person(), loaded)) {
            throw Refusal.forbidden(
                    "right_required.approval", viewer.organisation().name(Party.user(approval.row().madeBy)));
        }
        precondition.check(approval.version());
        if (approval.row().status != ApprovalStatus.PENDING) {
            throw Refusal.conflict("not_pending", approval.row().status);
        }
        return approval;
    }

    private static LoadedApproval require(List<LoadedApproval> all, ApprovalId id) {
        return all.stream()
                .filter(approval -> ApprovalId.of(approval.row().id).equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("approval"));
    }
}

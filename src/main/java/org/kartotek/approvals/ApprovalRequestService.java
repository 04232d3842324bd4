package org.kartotek.approvals;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.OptionalInt;
import org.kartotek.access.Channel;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Precondition;
import org.kartotek.letters.Letter;
import org.kartotek.letters.LetterComposer;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.StoredGrant;
import org.kartotek.sharing.ShareMaker;
import org.kartotek.sharing.SharePlan;
import org.kartotek.versions.TextHistory;

/** Asks for an approval. It takes full write access, and each step is a share under the rules for a request. */
@Stateless
public class ApprovalRequestService {

    @Inject
    private AccessGuard guard;

    @Inject
    private ShareMaker shares;

    @Inject
    private ApprovalRepository approvals;

    @Inject
    private ApprovalWriter writer;

    @Inject
    private LetterComposer composer;

    @Inject
    private TextHistory textHistory;

    /** Refuses what {@link #request} would refuse, apart from a user for whom the caller may widen a restriction. */
    @Reads
    public ApprovalPlan plan(Caller caller, RecordId id, NewApproval request) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, id, Right.FULL_WRITE);
        List<SharePlan> steps = planSteps(viewer, loaded, request);
        check(viewer, loaded, steps, true);
        Letter letter = composer.compose(viewer.organisation(), loaded);
        return new ApprovalPlan(
                steps,
                letter.addressees(),
                letter.hasText(),
                letter.enclosures(),
                Letter.unprintable(letter.forPost()));
    }

    /** The precondition is checked against {@link ApprovalPlan#version}. */
    @Writes
    public ApprovalView request(Caller caller, RecordId id, NewApproval request, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, id, Right.FULL_WRITE);
        List<SharePlan> steps = planSteps(viewer, loaded, request);
        precondition.check(new ApprovalPlan(steps, List.of(), false, List.of(), List.of()).version());
        boolean widen = request.widenRestriction().orElse(false);
        check(viewer, loaded, steps, widen);

        Letter letter = composer.compose(viewer.organisation(), loaded);
        StoredApproval row = new StoredApproval();
        row.madeBy = viewer.username();
        row.message = request.message().orElse("").strip();
        row.deadline = request.deadline().orNull();
        row.textVersion = textHistory.entries(loaded.record(), letter.body()).size();
        List<StoredGrant> made = steps.stream()
                .map(step -> shares.make(viewer, loaded, step, row.message, widen))
                .toList();
        return ApprovalView.of(writer.begin(loaded.record(), row, made, letter), loaded, viewer);
    }

    private List<SharePlan> planSteps(Viewer viewer, LoadedRecord loaded, NewApproval request) {
        request.refuseUnknownFields();
        FieldErrors errors = new FieldErrors();
        List<Party> parties = errors.value(
                () -> NewApproval.checkSteps(
                        request.steps(), viewer.organisation(), loaded.record().authority()),
                List.of());
        errors.run(() -> {
            if (parties.contains(viewer.user().party())) {
                throw Refusal.invalid("steps", "share_with_self.approval");
            }
        });
        errors.orElse(request.message(), "");
        errors.orElseNullable(request.deadline(), null);
        errors.finish();
        return parties.stream()
                .map(party -> shares.plan(viewer, loaded, Channel.APPROVAL, party, null))
                .toList();
    }

    private void check(Viewer viewer, LoadedRecord loaded, List<SharePlan> steps, boolean widen) {
        if (approvals.ofRecord(loaded).stream().anyMatch(approval -> approval.row().status == ApprovalStatus.PENDING)) {
            throw Refusal.conflict("approval_pending");
        }
        for (SharePlan step : steps) {
            if (step.blocked() && !(widen && step.mayWiden())) {
                throw step.refusal().atField("steps");
            }
        }
        RecordFacts facts = loaded.facts();
        List<List<String>> candidates = steps.stream()
                .map(step -> Deciders.of(
                        viewer.organisation(),
                        step.party().party(),
                        member -> step.blocked()
                                || RecordRules.gates(member, facts).isEmpty(),
                        List.of(viewer.username())))
                .toList();
        OptionalInt without = ApprovalRules.firstWithoutDecider(candidates);
        if (without.isPresent()) {
            throw Refusal.conflict(
                            "no_approver", steps.get(without.getAsInt()).party().name())
                    .atField("steps");
        }
    }
}

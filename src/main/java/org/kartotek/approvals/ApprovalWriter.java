package org.kartotek.approvals;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.access.Reason;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.letters.Letter;
import org.kartotek.letters.StoredJson;
import org.kartotek.records.events.LetterChanged;
import org.kartotek.records.events.ShareWithdrawn;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredGrant;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.store.Clock;
import org.kartotek.store.Sql;

/** Stores what happens to an approval, with its log entry, and tells those whom it concerns. The caller has checked access and input. */
@ApplicationScoped
public class ApprovalWriter {

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ApprovalRepository approvals;

    @Inject
    private RecordRepository records;

    @Inject
    private Event<RecordEvent> events;

    @Inject
    private ChangeLog log;

    @Inject
    private Clock clock;

    @Inject
    private Sql sql;

    /** {@code row} has what the asker gave, and the shares are its steps in order. */
    LoadedApproval begin(StoredRecord record, StoredApproval row, List<StoredGrant> shares, Letter letter) {
        row.id = log.change().nextNumber("approval");
        row.recordId = record.id();
        row.madeAt = log.change().at().toEpochMilli();
        row.waitedBy = Party.user(row.madeBy).toString();
        entities.persist(row);
        // The foreign keys of what follows need the row to be there.
        entities.flush();
        sql.update(
                "INSERT INTO approval_letter (approval_id, content) VALUES (?, ?)",
                List.of(row.id, StoredJson.write(letter)));
        if (!letter.letterhead().logo().isEmpty()) {
            sql.update(
                    "UPDATE approval_letter SET sha256 = ? WHERE approval_id = ?",
                    List.of(letter.letterhead().logo(), row.id));
        }
        List<StoredStep> steps = new ArrayList<>();
        for (StoredGrant share : shares) {
            StoredStep step = new StoredStep();
            step.id = share.origin().id();
            step.approvalId = row.id;
            step.party = share.grant().party().toString();
            entities.persist(step);
            steps.add(step);
        }
        log.change()
                .log(
                        row.madeBy,
                        Action.APPROVAL_REQUESTED,
                        record.target(),
                        about(row).set("version", row.textVersion));
        announce(row, steps.getFirst());
        return new LoadedApproval(row, steps);
    }

    void decide(String actor, StoredRecord record, LoadedApproval approval, ApprovalDecision decision, String comment) {
        StoredApproval row = approval.row();
        StoredStep step = approval.turn().orElseThrow();
        step.decision = decision;
        step.decidedBy = actor;
        step.decidedAt = log.change().at().toEpochMilli();
        step.remark = comment;
        log.change()
                .log(
                        actor,
                        Action.APPROVAL_DECIDED,
                        record.target().about(step.party()),
                        about(row)
                                .set("approvalDecision", decision)
                                .set("version", row.textVersion)
                                .set("asDeputy", step.isDecidedByDeputy() ? true : null));
        StoredStep next = approval.turn().orElse(null);
        if (decision == ApprovalDecision.APPROVE && next != null) {
            announce(row, next);
            return;
        }
        boolean isApproved = decision == ApprovalDecision.APPROVE;
        row.setStatus(
                isApproved ? ApprovalStatus.APPROVED : ApprovalStatus.RETURNED,
                actor,
                log.change().at());
        tell(isApproved ? RecordEvent.Kind.APPROVED : RecordEvent.Kind.RETURNED, row, Party.user(row.madeBy), actor);
    }

    /** For an approval that is cancelled or has become outdated. */
    void end(String actor, LoadedApproval approval, ApprovalStatus status) {
        StoredApproval row = approval.row();
        RecordEvent.Kind kind =
                status == ApprovalStatus.OUTDATED ? RecordEvent.Kind.OUTDATED : RecordEvent.Kind.CANCELLED;
        approval.turn()
                .ifPresent(step -> events.fire(new RecordEvent(kind, row.recordId, step.party(), actor, step.id)));
        tell(kind, row, Party.user(row.madeBy), actor);
        row.setStatus(status, actor, log.change().at());
        log.change().log(actor, Action.APPROVAL_ENDED, target(row), about(row).set("approvalStatus", status));
    }

    void remind(String actor, LoadedApproval approval) {
        StoredApproval row = approval.row();
        StoredStep step = approval.turn().orElseThrow();
        row.remindedAt = log.change().at().toEpochMilli();
        log.change().log(actor, Action.APPROVAL_REMINDED, target(row).about(step.party()), about(row));
        events.fire(new RecordEvent(RecordEvent.Kind.REMINDED, row.recordId, step.party(), actor, step.id));
    }

    void tell(RecordEvent.Kind kind, StoredApproval row, Party party, String actor) {
        events.fire(new RecordEvent(kind, row.recordId, party, actor, null));
    }

    /** Nothing is left to decide about a record that has been sent. */
    public void cancelPending(String actor, LoadedRecord loaded) {
        approvals.ofRecord(loaded).stream()
                .filter(approval -> approval.row().status == ApprovalStatus.PENDING)
                .forEach(approval -> end(actor, approval, ApprovalStatus.CANCELLED));
    }

    void markOutdated(@Observes LetterChanged change) {
        approvals.ofRecord(change.recordId()).stream()
                .filter(approval -> approval.row().status.holds())
                .forEach(approval -> end(change.actor(), approval, ApprovalStatus.OUTDATED));
    }

    /** An approval that has been given stays, so that access can be tidied up afterwards. */
    void cancelWithShare(@Observes ShareWithdrawn share) {
        if (share.reason() == Reason.APPROVAL) {
            approvals.ofRecord(share.recordId()).stream()
                    .filter(approval -> approval.row().status == ApprovalStatus.PENDING)
                    .filter(approval -> approval.steps().stream().anyMatch(step -> step.id == share.shareId()))
                    .forEach(approval -> end(share.actor(), approval, ApprovalStatus.CANCELLED));
        }
    }

    private void announce(StoredApproval row, StoredStep step) {
        row.waitsFor = step.party;
        row.remindedAt = null;
        row.remindOn = row.deadline == null ? null : ApprovalReminders.first(row.deadline, clock.today());
        events.fire(new RecordEvent(RecordEvent.Kind.SHARED, row.recordId, step.party(), row.madeBy, step.id));
    }

    private LogTarget target(StoredApproval row) {
        return records.records(List.of(row.recordId)).getFirst().target();
    }

    private static Differences about(StoredApproval row) {
        return new Differences().set("approval", row.id);
    }
}

package org.kartotek.recovery;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.audit.Action;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Precondition;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.notices.NoticeWriter;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.BulkResult;
import org.kartotek.records.LockOutCheck;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.Holder;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.plans.Planner;
import org.kartotek.records.storage.CaseWriter;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordWriter;

/** Lets an administrator give a record or case that nobody can open to a new responsible, without seeing it. */
@Stateless
public class RecoveryService {
    record CheckedRecovery(Person person, Holder holder, String reason) {
        static CheckedRecovery of(Organisation organisation, String authority, Recovery recovery) {
            recovery.refuseUnknownFields();
            FieldErrors errors = new FieldErrors();
            errors.run(() -> requireUser(organisation, authority, recovery));
            String reason = errors.value(recovery.reason()::required, "");
            errors.finish();
            Party responsible = requireUser(organisation, authority, recovery);
            return new CheckedRecovery(
                    organisation.members(responsible).getFirst(), Holder.of(organisation, responsible, null), reason);
        }

        private static Party requireUser(Organisation organisation, String authority, Recovery recovery) {
            Party responsible = organisation.requireParty(recovery.responsible(), authority);
            if (!responsible.isUser()) {
                throw Refusal.invalid("responsible", "invalid_value.user");
            }
            return responsible;
        }
    }

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordWriter records;

    @Inject
    private CaseWriter cases;

    @Inject
    private NoticeWriter notices;

    @Inject
    private CaseRecovery caseRecovery;

    /** Refuses a number that names no record, with the error on the field {@code record}. */
    @Reads
    public void requireKnownNumber(Caller caller, String number) {
        guard.requireKnownNumber(guard.viewer(caller), Role.ADMINISTRATOR, number);
    }

    @Writes
    public void recover(Caller caller, RecordId recordId, Recovery recovery, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecoverable(viewer, recordId);
        precondition.check(loaded.record().version());
        RecordFacts facts = loaded.facts();
        CheckedRecovery checked = CheckedRecovery.of(viewer.organisation(), facts.authority(), recovery);
        if (!RecordRules.isStranded(viewer.organisation().members(Party.authority(facts.authority())), facts)) {
            throw Refusal.conflict("not_locked_out").atField("record");
        }
        RecordAccess access = loaded.record()
                .access()
                .heldBy(checked.holder().responsible(), checked.holder().unit())
                .restrictedTo(facts.restriction().admitting(checked.person()));
        records.revise(
                viewer.username(),
                Action.RECORD_RECOVERED,
                loaded,
                loaded.record().metadata(),
                access,
                new Differences().set("reason", checked.reason()));
        cases.addToRestriction(viewer.username(), loaded, checked.person());
        LockOutCheck.checkResponsible(viewer.organisation(), loaded.facts());
        notices.send(checked.person().username(), NoticeWriter.Topic.RECOVERED, viewer.username(), recordId.text());
    }

    /** The new responsible must be able to read a record on the case, unless it has none outside the bin. */
    @Writes
    public void recoverCase(Caller caller, CaseId caseId, Recovery recovery, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        CaseRecovery.Checked checked = caseRecovery.check(viewer, caseId, recovery, precondition);
        cases.update(viewer.username(), checked.stored(), checked.update());
        caseRecovery.notifyResponsible(viewer, Map.of(checked.stored().id(), checked.update()));
    }

    /** Each case is checked and logged by itself. The new responsible gets one notice for all. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public Planner<BulkResult> planner(Caller caller, List<CaseId> ids, Recovery recovery) {
        return caseRecovery.planner(caller, ids, recovery);
    }
}

package org.kartotek.recovery;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.kartotek.access.CaseFacts;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Restriction;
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
import org.kartotek.records.BulkRunner;
import org.kartotek.records.LockOutCheck;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.CaseUpdate;
import org.kartotek.records.model.Holder;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.CaseWriter;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredCase;

/** Lets an administrator give a record or case that nobody can open to a new responsible, without seeing it. */
@Stateless
public class RecoveryService {
    private record CheckedRecovery(Person person, Holder holder, String reason) {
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

    private record Recovered(String number, String responsible) {}

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordRepository repository;

    @Inject
    private RecordWriter records;

    @Inject
    private CaseWriter cases;

    @Inject
    private NoticeWriter notices;

    @Inject
    private BulkRunner bulk;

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
        notifyResponsible(viewer, List.of(recoverOneCase(viewer, caseId, recovery, precondition)));
    }

    /** Each case is checked and logged by itself. The new responsible gets one notice for all. */
    @Writes
    public BulkResult recoverCases(Caller caller, List<CaseId> ids, Recovery recovery) {
        Viewer viewer = guard.viewer(caller);
        viewer.user().require(Role.ADMINISTRATOR);
        List<Recovered> recovered = new ArrayList<>();
        BulkResult result =
                bulk.run(caller, ids, id -> recovered.add(recoverOneCase(viewer, id, recovery, Precondition.ANYTHING)));
        notifyResponsible(viewer, recovered);
        return result;
    }

    private Recovered recoverOneCase(Viewer viewer, CaseId caseId, Recovery recovery, Precondition precondition) {
        StoredCase stored = guard.requireCaseByRole(viewer, caseId, Role.ADMINISTRATOR);
        viewer.user().require(Role.ADMINISTRATOR);
        precondition.check(stored.version());
        CaseFacts before = stored.facts();
        Organisation organisation = viewer.organisation();
        CheckedRecovery checked = CheckedRecovery.of(organisation, before.authority(), recovery);
        List<LoadedRecord> notBinned = repository
                .onCase(stored.id())
                .filter(loaded -> !loaded.facts().binned())
                .toList();
        if (anyoneOpens(organisation.members(Party.authority(before.authority())), before, notBinned)) {
            throw Refusal.conflict("not_locked_out.case");
        }

        Person person = checked.person();
        Restriction widened = before.restriction().admitting(person);
        CaseFacts after =
                new CaseFacts(before.authority(), person.party(), before.managers(), widened, !notBinned.isEmpty());
        if (!anyoneOpens(List.of(person), after, notBinned)) {
            String key = person.active() ? "would_lock_out.noRecord" : "would_lock_out.inactive";
            throw Refusal.conflict(key, organisation.name(person.party())).atField("responsible");
        }

        CaseDetails details = stored.details().heldBy(checked.holder()).restrictedTo(widened);
        CaseUpdate.Contents contents = notBinned.isEmpty() ? CaseUpdate.Contents.EMPTIED : CaseUpdate.Contents.SAME;
        cases.update(viewer.username(), stored, new CaseUpdate(stored.revision(), details, contents, checked.reason()));
        return new Recovered(stored.number(), person.username());
    }

    /** The facts may not be stored yet, so the case's restriction is applied to its records here. */
    private static boolean anyoneOpens(List<Person> people, CaseFacts facts, List<LoadedRecord> onCase) {
        List<RecordFacts> records = onCase.stream()
                .map(loaded -> loaded.record().access().inherits()
                        ? loaded.facts().inheriting(facts.restriction())
                        : loaded.facts())
                .distinct()
                .toList();
        for (Person person : people) {
            BooleanSupplier readsRecord = () -> records.stream()
                    .anyMatch(record -> RecordRules.decide(person, record).canRead());
            if (CaseRules.opens(person, facts, readsRecord)) {
                return true;
            }
        }
        return false;
    }

    private void notifyResponsible(Viewer viewer, List<Recovered> recovered) {
        if (recovered.isEmpty()) {
            return;
        }
        Recovered first = recovered.getFirst();
        if (recovered.size() == 1) {
            notices.send(first.responsible(), NoticeWriter.Topic.CASE_RECOVERED, viewer.username(), first.number());
        } else {
            notices.send(
                    first.responsible(),
                    NoticeWriter.Topic.CASES_RECOVERED,
                    viewer.username(),
                    Integer.toString(recovered.size()));
        }
    }
}

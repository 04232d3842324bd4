package org.kartotek.cases;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kartotek.access.CaseFacts;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Restriction;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Precondition;
import org.kartotek.common.input.Value;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.LockOutCheck;
import org.kartotek.records.RecordService;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.Holder;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.CaseWriter;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.store.Clock;

/** Creates, reads and edits cases. Each method checks access before it looks at its input. */
@Stateless
public class CaseService {
    /** A responsible whom a case's new restriction would shut out, with the number of their records that the caller can read. */
    public record Exclusion(NamedParty responsible, long records) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordRepository repository;

    @Inject
    private CaseWriter writer;

    @Inject
    private RecordWriter recordWriter;

    @Inject
    private RecordService records;

    @Inject
    private Clock clock;

    @Reads
    public CaseView get(Caller caller, CaseId id) {
        Viewer viewer = guard.viewer(caller);
        StoredCase stored = guard.requireCase(viewer, id);
        guard.logView(viewer, stored);
        return CaseView.of(stored, viewer);
    }

    /** This is not logged as a view, so it is only for callers that do not show the case. */
    @Reads
    public CaseView summary(Caller caller, CaseId id) {
        Viewer viewer = guard.viewer(caller);
        return CaseView.of(guard.requireCase(viewer, id), viewer);
    }

    /** Gives a picker its label. Like a list, this is not logged as a view. */
    @Reads
    public Optional<CaseView> find(Caller caller, CaseId id) {
        Viewer viewer = guard.viewer(caller);
        return guard.findVisibleCase(viewer, id).map(stored -> CaseView.of(stored, viewer));
    }

    @Reads
    public CaseView getForEditing(Caller caller, CaseId id) {
        Viewer viewer = guard.viewer(caller);
        StoredCase stored = guard.requireCase(viewer, id);
        checkMayEdit(viewer, stored);
        guard.logView(viewer, stored);
        return CaseView.of(stored, viewer);
    }

    @Writes
    public CaseView create(Caller caller, NewCase newCase) {
        Viewer viewer = guard.viewer(caller);
        Holder creator = Holder.of(viewer.user());
        String authority =
                viewer.organisation().authorityOf(creator.responsible()).orElseThrow();
        RecordId recordId = newCase.record().orNull();
        LoadedRecord firstRecord = recordId == null ? null : guard.requireRecord(viewer, recordId, Right.FULL_WRITE);
        checkMayRestrict(viewer, Restriction.NONE, newCase.restriction());
        newCase.refuseUnknownFields();
        CaseChange fields = newCase.without(NewCase::record)
                .without(NewCase::recordTitle)
                .without(NewCase::recordText)
                .as(CaseChange.class);

        CaseDetails details =
                fields.applyTo(CaseDetails.blank(creator, clock.today()), viewer.organisation(), authority);
        LockOutCheck.check(viewer, details);
        String number = writer.nextNumber(
                authority,
                candidate -> repository.findCaseIdByNumber(authority, candidate).isPresent());
        StoredCase created = writer.create(viewer.username(), Action.CASE_CREATED, authority, number, details, null);
        entities.flush();
        if (firstRecord != null) {
            RecordAccess access = firstRecord.record().access().onCase(created.id(), true);
            LockOutCheck.checkFirstRecord(
                    viewer, access.facts(authority, StoredCase.restrictionOf(created), List.of()));
            recordWriter.changeAccess(viewer.username(), Action.RECORD_EDITED, firstRecord, access);
        }
        if (newCase.recordTitle().hasValue() || newCase.recordText().hasValue()) {
            records.create(
                    caller,
                    Command.empty(RecordChange.class)
                            .with(RecordChange::title, newCase.recordTitle().required())
                            .with(RecordChange::text, newCase.recordText().orElse(""))
                            .with(RecordChange::onCase, CaseId.of(created.id())));
        }
        return CaseView.of(created, viewer);
    }

    /** Returns nothing if the change was saved and left the caller unable to open the case. */
    @Writes
    public Optional<CaseView> edit(Caller caller, CaseId id, CaseChange change, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        StoredCase stored = guard.requireCase(viewer, id);
        writer.revise(viewer.username(), stored, checkChange(viewer, stored, change, precondition));
        return guard.findVisibleCase(viewer, id).map(after -> CaseView.of(after, viewer));
    }

    /** Lists who would be shut out of records that they are responsible for. It refuses whatever {@link #edit} would refuse. */
    @Reads
    public List<Exclusion> findExclusions(Caller caller, CaseId id, CaseChange change) {
        Viewer viewer = guard.viewer(caller);
        StoredCase stored = guard.requireCase(viewer, id);
        Restriction restriction =
                checkChange(viewer, stored, change, Precondition.ANYTHING).restriction();
        Organisation organisation = viewer.organisation();
        Map<Party, Long> counts = repository
                .onCase(stored.id())
                .filter(loaded -> loaded.record().access().inherits()
                        && loaded.rightOf(viewer.person()).atLeast(Right.READ))
                .map(LoadedRecord::facts)
                .filter(facts -> {
                    List<Person> responsible = organisation.members(facts.responsible());
                    return !RecordRules.locksOut(responsible, facts)
                            && RecordRules.locksOut(responsible, facts.inheriting(restriction));
                })
                .collect(Collectors.groupingBy(RecordFacts::responsible, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(count -> new Exclusion(organisation.named(count.getKey()), count.getValue()))
                .toList();
    }

    static CaseDetails checkChange(Viewer viewer, StoredCase stored, CaseChange change, Precondition precondition) {
        CaseDetails before = stored.details();
        checkMayEdit(viewer, stored);
        checkMayRestrict(viewer, before.restriction(), change.restriction());
        precondition.check(stored.version());
        change.refuseUnknownFields();
        CaseDetails after =
                change.applyTo(before, viewer.organisation(), stored.facts().authority());
        if (!after.restriction().equals(before.restriction())
                || !after.responsible().equals(before.responsible())) {
            LockOutCheck.check(viewer, after);
        }
        return after;
    }

    private static void checkMayEdit(Viewer viewer, StoredCase stored) {
        CaseFacts facts = stored.facts();
        if (!CaseRules.edits(viewer.person(), facts)) {
            throw Refusal.forbidden("right_required.case", viewer.organisation().name(facts.responsible()));
        }
    }

    private static void checkMayRestrict(Viewer viewer, Restriction before, Value<List<Party>> after) {
        if (CaseRules.maySetRestriction(viewer.person()) || !after.isGiven()) {
            return;
        }
        Set<String> current = before.parties().stream().map(Party::toString).collect(Collectors.toSet());
        if (!current.equals(Set.copyOf(after.texts()))) {
            throw Refusal.forbidden("right_required.limited").atField("restriction");
        }
    }
}

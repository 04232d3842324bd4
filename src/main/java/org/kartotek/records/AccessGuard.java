package org.kartotek.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Person;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.ReadAction;
import org.kartotek.audit.ReadLog;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.Status;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredCase;

/**
 * Loads a record or a case for a user, and asks the access rules. Every service gets them from here. What the user cannot open
 * is refused exactly as if it did not exist.
 */
@ApplicationScoped
public class AccessGuard {
    @Inject
    private ReadableRecordLookup lookup;

    @Inject
    private ChangeLog log;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private RecordRepository repository;

    @Inject
    private ReadLog reads;

    public Viewer viewer(Caller caller) {
        Organisation organisation = organisations.current();
        User user = organisation.requireActor(caller);
        return new Viewer(user, organisation.person(user), organisation);
    }

    public Optional<LoadedRecord> findReadable(Viewer viewer, RecordId id) {
        return findInAuthority(viewer, id).filter(loaded -> canRead(viewer.person(), loaded));
    }

    /** Refuses as not found if the viewer cannot read the record, and as forbidden if their right is too low. */
    public LoadedRecord requireRecord(Viewer viewer, RecordId id, Right needed) {
        LoadedRecord loaded = findReadable(viewer, id).orElseThrow(() -> Refusal.notFound("record"));
        requireRight(viewer, loaded, needed);
        return loaded;
    }

    public void requireRight(Viewer viewer, LoadedRecord loaded, Right needed) {
        Right held = loaded.rightOf(viewer.person());
        if (!held.atLeast(needed)) {
            String responsible =
                    viewer.organisation().name(loaded.record().access().responsible());
            throw Refusal.forbidden("right_required", needed, held, responsible);
        }
    }

    /** For a change to the record document or the attachments, which a closed record does not take. */
    public LoadedRecord requireEditableDocuments(Viewer viewer, RecordId id) {
        LoadedRecord loaded = requireRecord(viewer, id, Right.WRITE_DOCUMENTS);
        if (loaded.record().metadata().status() == Status.CLOSED) {
            throw Refusal.conflict("record_completed");
        }
        return loaded;
    }

    /** For questions about access, which a reviewer may ask of a record that they cannot read. Returns only its id. */
    public long requireReviewable(Viewer viewer, RecordId id) {
        return findInAuthority(viewer, id)
                .filter(loaded -> ReviewReach.of(viewer).covers(loaded.facts()) || canRead(viewer.person(), loaded))
                .orElseThrow(() -> Refusal.notFound("record"))
                .id();
    }

    /** For a number that a reviewer has typed. An absent record and one outside their reach get the same error. */
    public void requireNumberInReach(Viewer viewer, String number) {
        ReviewReach reach = ReviewReach.of(viewer);
        reach.requireReviewer();
        RecordId id = new RecordId(Input.required("record", number, Limits.NUMBER));
        if (findInAuthority(viewer, id)
                .filter(loaded -> reach.covers(loaded.facts()))
                .isEmpty()) {
            throw Refusal.invalid(
                    "record", reach.isAuditor() ? "unknown_record" : "unknown_record.head", Input.quoted(number));
        }
    }

    /** For recovery, which an administrator does without reading the record. */
    public LoadedRecord requireRecoverable(Viewer viewer, RecordId id) {
        LoadedRecord loaded = requireRecordByRole(viewer, id, Role.ADMINISTRATOR);
        viewer.user().require(Role.ADMINISTRATOR);
        return loaded;
    }

    /** For a number that someone with the role has typed. An absent record and another authority's get the same error. */
    public void requireKnownNumber(Viewer viewer, Role role, String number) {
        viewer.user().require(role);
        RecordId id = new RecordId(Input.required("record", number, Limits.NUMBER));
        if (findInAuthority(viewer, id).isEmpty()) {
            throw Refusal.invalid("record", "unknown_record", Input.quoted(number));
        }
    }

    public Optional<StoredCase> findVisibleCase(Viewer viewer, CaseId id) {
        return findCaseInAuthority(viewer, id).filter(found -> canOpen(viewer.person(), found));
    }

    /** Refuses as not found if the viewer cannot open the case. */
    public StoredCase requireCase(Viewer viewer, CaseId id) {
        return findVisibleCase(viewer, id)
                .orElseThrow(() -> Refusal.notFound("case").atField("case"));
    }

    public boolean canOpen(Person person, StoredCase stored) {
        return canOpen(person, stored, id -> repository.find(RecordId.of(id)));
    }

    /** For a caller that has a cheaper way to load a record as it is now. */
    public boolean canOpen(Person person, StoredCase stored, IntFunction<Optional<LoadedRecord>> load) {
        return CaseRules.opens(person, stored.facts(), () -> readsRecordOnCase(person, stored.id(), load));
    }

    /** Gives a case that the viewer can open, or one whose id passes the test of their {@link ReviewReach}. */
    public CaseEntry requireReviewableCase(Viewer viewer, CaseId id, LongPredicate isInReach) {
        return findCaseInAuthority(viewer, id)
                .filter(stored -> isInReach.test(stored.id()))
                .orElseGet(() -> requireCase(viewer, id))
                .entry();
    }

    /** Someone with the role gets any case of their authority. Anyone else gets only a case that they can open. */
    public StoredCase requireCaseByRole(Viewer viewer, CaseId id, Role role) {
        Optional<StoredCase> stored = findCaseInAuthority(viewer, id);
        if (stored.isPresent() && viewer.user().has(role)) {
            return stored.get();
        }
        return requireCase(viewer, id);
    }

    /** Tells the read log which record this call is about. It decides nothing. */
    public void logAgainstRecord(Viewer viewer, RecordId id) {
        findInAuthority(viewer, id);
    }

    /** Tells the read log which case this call is about. It decides nothing. */
    public void logAgainstCase(Viewer viewer, CaseId id) {
        findCaseInAuthority(viewer, id);
    }

    /** Any record of the viewer's authority, whether or not they can read it. A later refusal is logged against it. */
    public Optional<LoadedRecord> findInAuthority(Viewer viewer, RecordId id) {
        Optional<LoadedRecord> loaded = repository.find(id);
        if (loaded.isEmpty() || !viewer.user().reaches(loaded.get().record().authority())) {
            return Optional.empty();
        }
        reads.setTarget(loaded.get().record().target());
        return loaded;
    }

    /** Logs that the viewer is being given the record's content. */
    public void logView(Viewer viewer, LoadedRecord loaded, ReadAction action, Differences details) {
        boolean restricted = RecordRules.isRestricted(loaded.facts());
        reads.note(viewer.username(), action, loaded.record().target(), restricted, details);
    }

    public void logView(Viewer viewer, StoredCase stored) {
        boolean restricted = stored.facts().restriction().applies();
        reads.note(viewer.username(), ReadAction.CASE_VIEWED, stored.target(), restricted, new Differences());
    }

    /** Someone with the role gets any record of their authority. Anyone else gets only a record that they can read. */
    private LoadedRecord requireRecordByRole(Viewer viewer, RecordId id, Role role) {
        if (viewer.user().has(role)) {
            return findInAuthority(viewer, id).orElseThrow(() -> Refusal.notFound("record"));
        }
        return requireRecord(viewer, id, Right.READ);
    }

    private Optional<StoredCase> findCaseInAuthority(Viewer viewer, CaseId id) {
        Optional<StoredCase> stored = repository.find(id);
        if (stored.isEmpty() || !viewer.user().reaches(stored.get().facts().authority())) {
            return Optional.empty();
        }
        reads.setTarget(stored.get().target());
        return stored;
    }

    /** The index names a candidate, so that a large case need not be read. The rules then decide on that record. */
    private boolean readsRecordOnCase(Person person, long caseId, IntFunction<Optional<LoadedRecord>> load) {
        Predicate<LoadedRecord> readableOnCase =
                loaded -> Objects.equals(loaded.record().access().caseId(), caseId) && canRead(person, loaded);
        OptionalInt candidate = lookup.findReadableRecord(person, caseId);
        if (candidate.isPresent()
                && load.apply(candidate.getAsInt()).filter(readableOnCase).isPresent()) {
            return true;
        }
        // During a write the index can be behind, so the case's records are read too.
        return log.isWriting() && repository.onCase(caseId).anyMatch(readableOnCase);
    }

    private static boolean canRead(Person person, LoadedRecord loaded) {
        return loaded.rightOf(person).atLeast(Right.READ);
    }
}

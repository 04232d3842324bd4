package org.kartotek.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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

/** The door to records and cases. What the viewer cannot open is refused exactly as if it did not exist. */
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
        User user = organisation.actor(caller);
        return new Viewer(user, organisation.person(user), organisation);
    }

    public Optional<LoadedRecord> readable(Viewer viewer, RecordId id) {
        return addressed(viewer, id)
                .filter(loaded -> loaded.rightOf(viewer.person()).atLeast(Right.READ));
    }

    public LoadedRecord record(Viewer viewer, RecordId id, Right needed) {
        LoadedRecord loaded = readable(viewer, id).orElseThrow(() -> Refusal.notFound("record"));
        require(viewer, loaded, needed);
        return loaded;
    }

    /** For questions about access, which an auditor may ask of a record that they cannot read. */
    public long reviewable(Viewer viewer, RecordId id) {
        return byRole(viewer, id, Role.AUDITOR)
                .orElseGet(() -> record(viewer, id, Right.READ))
                .id();
    }

    public CaseEntry reviewableCase(Viewer viewer, CaseId id) {
        return caseByRole(viewer, id, Role.AUDITOR).entry();
    }

    /** For someone with the role, any case in their reach. For others, one that they can open. */
    public StoredCase caseByRole(Viewer viewer, CaseId id, Role role) {
        return addressedCase(viewer, id)
                .filter(found -> viewer.user().has(role))
                .orElseGet(() -> openCase(viewer, id));
    }

    /** For recovery, which an administrator does without reading the record. */
    public LoadedRecord administrable(Viewer viewer, RecordId id) {
        LoadedRecord loaded = byRole(viewer, id, Role.ADMINISTRATOR).orElseGet(() -> record(viewer, id, Right.READ));
        viewer.user().require(Role.ADMINISTRATOR);
        return loaded;
    }

    private Optional<LoadedRecord> byRole(Viewer viewer, RecordId id, Role role) {
        return viewer.user().has(role) ? addressed(viewer, id) : Optional.empty();
    }

    /** For a number that someone with the role has typed. An absent record and another authority's get the same error. */
    public void checkNumber(Viewer viewer, Role role, String number) {
        viewer.user().require(role);
        if (addressed(viewer, new RecordId(Input.required("record", number, Limits.NUMBER)))
                .isEmpty()) {
            throw Refusal.invalid("record", "unknown_record", Input.quoted(number));
        }
    }

    /** For a change to the record document or the attachments, which a closed record does not take. */
    public LoadedRecord unfrozen(Viewer viewer, RecordId id) {
        LoadedRecord loaded = record(viewer, id, Right.WRITE_DOCUMENTS);
        if (loaded.record().metadata().status() == Status.CLOSED) {
            throw Refusal.conflict("record_completed");
        }
        return loaded;
    }

    public void require(Viewer viewer, LoadedRecord loaded, Right needed) {
        Right held = loaded.rightOf(viewer.person());
        if (!held.atLeast(needed)) {
            throw Refusal.forbidden(
                    "right_required",
                    needed,
                    held,
                    viewer.directory().name(loaded.record().access().responsible()));
        }
    }

    public Optional<StoredCase> openable(Viewer viewer, CaseId id) {
        return addressedCase(viewer, id).filter(found -> opens(viewer.person(), found));
    }

    public boolean opens(Person person, StoredCase stored) {
        return CaseRules.opens(
                person,
                stored.facts(),
                () -> Stream.concat(
                                lookup.readableRecord(person, stored.id()).stream()
                                        .boxed()
                                        .flatMap(id -> repository.load(List.of((long) id)).stream()),
                                Stream.of(stored.id())
                                        .filter(id -> log.isWriting())
                                        .flatMap(repository::onCase))
                        .anyMatch(loaded ->
                                Objects.equals(loaded.record().access().caseId(), stored.id())
                                        && loaded.rightOf(person).atLeast(Right.READ)));
    }

    public StoredCase openCase(Viewer viewer, CaseId id) {
        return openable(viewer, id).orElseThrow(() -> Refusal.notFound("case").at("case"));
    }

    /** Says that what this call logs is about that record. It decides nothing. */
    public void concerningRecord(Viewer viewer, RecordId id) {
        addressed(viewer, id);
    }

    public void concerningCase(Viewer viewer, CaseId id) {
        addressedCase(viewer, id);
    }

    /** Tells the read log what is being asked for, in case it is refused. */
    public Optional<LoadedRecord> addressed(Viewer viewer, RecordId id) {
        Optional<LoadedRecord> file = repository
                .find(id)
                .filter(found -> viewer.user().reaches(found.record().authority()));
        file.ifPresent(found -> reads.addressing(found.record().target()));
        return file;
    }

    private Optional<StoredCase> addressedCase(Viewer viewer, CaseId id) {
        Optional<StoredCase> stored = id.number().stream()
                .boxed()
                .flatMap(key -> repository.cases(List.of(key)).values().stream())
                .findFirst()
                .filter(found -> viewer.user().reaches(found.facts().authority()));
        stored.ifPresent(found -> reads.addressing(found.target()));
        return stored;
    }

    /** Notes that the viewer is being given the record's content. */
    public void opened(Viewer viewer, LoadedRecord loaded, ReadAction action, Differences details) {
        reads.note(
                viewer.username(), action, loaded.record().target(), RecordRules.isRestricted(loaded.facts()), details);
    }

    public void opened(Viewer viewer, StoredCase stored) {
        reads.note(
                viewer.username(),
                ReadAction.CASE_VIEWED,
                stored.target(),
                stored.facts().restriction().applies(),
                new Differences());
    }
}

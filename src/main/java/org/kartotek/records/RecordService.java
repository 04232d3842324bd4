package org.kartotek.records;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.kartotek.access.Level;
import org.kartotek.access.Restriction;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.Differences;
import org.kartotek.audit.ReadAction;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Precondition;
import org.kartotek.organisation.User;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.Holder;
import org.kartotek.records.model.NewRecord;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.model.RecordType;
import org.kartotek.records.model.Status;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;
import org.kartotek.store.Clock;

/** Creates, reads and edits records. Each method asks {@link AccessGuard} before it looks at its input. */
@Stateless
public class RecordService {
    /** The values that a new record has unless they are given. */
    public record Defaults(RecordMetadata metadata, Level level, Holder holder) {}

    /** {@code record} is empty if the change has ended the caller's access. */
    private record Saved(boolean changed, Optional<LoadedRecord> record, Body body) {}

    @Inject
    private RecordChangeCheck check;

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordRepository repository;

    @Inject
    private RecordWriter writer;

    @Inject
    private Settings settings;

    @Inject
    private Clock clock;

    @Reads
    public RecordView get(Caller caller, RecordId id) {
        return view(caller, id, Right.READ);
    }

    @Reads
    public RecordView getForEditing(Caller caller, RecordId id) {
        return view(caller, id, Right.WRITE_DOCUMENTS);
    }

    /** For a page that needs full write access. */
    @Reads
    public RecordView getForChanging(Caller caller, RecordId id) {
        return view(caller, id, Right.FULL_WRITE);
    }

    /** Gives no more than a list does, and so is not logged as a view. */
    @Reads
    public RecordSummary summary(Caller caller, RecordId id) {
        Viewer viewer = guard.viewer(caller);
        return RecordSummary.of(guard.requireRecord(viewer, id, Right.READ), viewer);
    }

    @Reads
    public boolean canRead(Caller caller, RecordId id) {
        return guard.findReadable(guard.viewer(caller), id).isPresent();
    }

    @Reads
    public Defaults defaults(Caller caller) {
        User user = guard.viewer(caller).user();
        return new Defaults(
                RecordMetadata.of("", RecordType.INTERNAL, Status.OPEN, clock.today(), null),
                settings.ofUser(user.username(), Setting.DEFAULT_LEVEL),
                Holder.of(user));
    }

    @Writes
    public RecordView create(Caller caller, RecordChange change) {
        Viewer viewer = guard.viewer(caller);
        Defaults defaults = defaults(caller);
        Holder creator = defaults.holder();
        String authority =
                viewer.organisation().authorityOf(creator.responsible()).orElseThrow();
        RecordAccess initial =
                new RecordAccess(defaults.level(), creator.responsible(), creator.unit(), Restriction.NONE, null, true);
        // On a new record, a level of null means the default.
        RecordChange ofAccess = change.level().hasValue() ? change : change.without(RecordChange::level);

        FieldErrors errors = new FieldErrors();
        StoredCase onCase = check.namedCase(viewer, change, errors);
        errors.run(() -> change.allowOnly(change.fieldsExcept(change.responsible())));
        RecordMetadata metadata = errors.value(() -> defaults.metadata().with(change), defaults.metadata());
        Body body = errors.value(() -> Body.EMPTY.with(change), Body.EMPTY);
        AccessEditor editor = new AccessEditor(viewer.organisation(), authority, null, onCase);
        RecordAccess access = errors.value(() -> editor.apply(ofAccess, initial), initial);
        errors.finish();
        LockOutCheck.check(viewer, access.facts(authority, StoredCase.restrictionOf(onCase), List.of()));

        NewRecord record = new NewRecord(authority, metadata, access, body, List.of(), null, null);
        long id = writer.create(viewer.username(), Action.RECORD_CREATED, List.of(record))
                .getFirst();
        LoadedRecord created = guard.requireRecord(viewer, RecordId.of(id), Right.READ);
        return new RecordView(RecordSummary.of(created, viewer), body);
    }

    /** Returns nothing if the change was saved and left the caller without access. */
    @Writes
    public Optional<RecordSummary> edit(Caller caller, RecordId id, RecordChange change, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        return save(viewer, id, change, precondition).record().map(after -> RecordSummary.of(after, viewer));
    }

    /** Also returns the record document. A change that alters nothing is then a way to read it, and is logged as a view. */
    @Writes
    public Optional<RecordView> editAndGet(Caller caller, RecordId id, RecordChange change, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        Saved saved = save(viewer, id, change, precondition);
        if (!saved.changed()) {
            return Optional.of(view(caller, id, Right.READ));
        }
        return saved.record().map(after -> new RecordView(RecordSummary.of(after, viewer), saved.body()));
    }

    private Saved save(Viewer viewer, RecordId id, RecordChange change, Precondition precondition) {
        RecordChangeCheck.Checked checked = check.edit(viewer, id, change, precondition);
        StoredRecord record = checked.loaded().record();
        boolean accessChanged = !checked.access().equals(record.access());
        boolean changed = accessChanged
                || !checked.metadata().equals(record.metadata())
                || !checked.body().equals(checked.oldBody());
        Differences ofBody = writer.replaceBody(record.id(), checked.oldBody(), checked.body());
        writer.revise(
                viewer.username(),
                Action.RECORD_EDITED,
                checked.loaded(),
                checked.metadata(),
                checked.access(),
                ofBody);
        // Only a change of access can give the record another case or other grants.
        Optional<LoadedRecord> after = accessChanged ? guard.findReadable(viewer, id) : Optional.of(checked.loaded());
        return new Saved(changed, after, checked.body());
    }

    private RecordView view(Caller caller, RecordId id, Right needed) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, id, needed);
        guard.logView(viewer, loaded, ReadAction.RECORD_VIEWED, new Differences());
        return new RecordView(RecordSummary.of(loaded, viewer), repository.body(loaded.id()));
    }
}

package org.kartotek.records;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.access.Restriction;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.Differences;
import org.kartotek.audit.ReadAction;
import org.kartotek.audit.ReadLog;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Edit;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.User;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.Holder;
import org.kartotek.records.model.NewRecord;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.model.Status;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;
import org.kartotek.store.Clock;

@Stateless
public class RecordService {
    /** What a new record starts as. */
    public record Draft(RecordMetadata metadata, Level level, Holder holder) {}

    private record Saved(boolean changed, Body body) {}

    private static final List<String> METADATA = Stream.concat(
                    RecordMetadata.FIELDS.stream(), RecordAccess.FIELDS.stream())
            .toList();
    private static final List<String> FIELDS =
            Stream.concat(METADATA.stream(), Body.FIELDS.stream()).toList();

    @Inject
    private BulkRunner bulk;

    @Inject
    private ReadLog reads;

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

    /** Gives no more than a list does, and so is not logged as a view. */
    @Reads
    public RecordSummary summary(Caller caller, RecordId id) {
        Viewer viewer = guard.viewer(caller);
        return RecordSummary.of(guard.record(viewer, id, Right.READ), viewer);
    }

    @Reads
    public boolean canRead(Caller caller, RecordId id) {
        return guard.readable(guard.viewer(caller), id).isPresent();
    }

    @Reads
    public Draft draft(Caller caller) {
        User user = guard.viewer(caller).user();
        return new Draft(
                RecordMetadata.blank(clock.today()),
                settings.of(user.username(), Setting.DEFAULT_LEVEL),
                Holder.of(user));
    }

    @Writes
    public RecordView create(Caller caller, Edit edit) {
        Viewer viewer = guard.viewer(caller);
        Draft draft = draft(caller);
        Holder creator = draft.holder();
        String authority = viewer.directory().authorityOf(creator.responsible()).orElseThrow();
        FieldErrors errors = new FieldErrors();
        StoredCase onCase = errors.value(() -> namedCase(viewer, edit), Optional.<StoredCase>empty())
                .orElse(null);
        errors.run(() -> edit.allowOnly(
                FIELDS.stream().filter(field -> !field.equals("responsible")).toList()));

        RecordMetadata metadata = errors.value(() -> draft.metadata().with(edit), draft.metadata());
        Body body = errors.value(() -> Body.EMPTY.with(edit), Body.EMPTY);
        RecordAccess start =
                new RecordAccess(draft.level(), creator.responsible(), creator.unit(), Restriction.NONE, null, true);
        Edit ofAccess = edit.hasValue("level") ? edit : edit.without("level");
        RecordAccess access = errors.value(() -> edited(viewer, authority, start, null, onCase, ofAccess), start);
        errors.finish();
        LockOutCheck.check(viewer, access.facts(authority, StoredCase.restrictionOf(onCase), List.of()));
        long id = writer.create(
                        viewer.username(),
                        Action.RECORD_CREATED,
                        List.of(new NewRecord(authority, metadata, access, body, List.of(), null, null)))
                .getFirst();
        return new RecordView(RecordSummary.of(guard.record(viewer, RecordId.of(id), Right.READ), viewer), body);
    }

    /** Returns nothing if the edit was saved and left the caller without access. */
    @Writes
    public Optional<RecordSummary> edit(Caller caller, RecordId id, Edit edit, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        save(viewer, id, edit, precondition);
        return guard.readable(viewer, id).map(after -> RecordSummary.of(after, viewer));
    }

    /** Also gives the text. An edit that changes nothing is then a way to read it, and is logged as a view. */
    @Writes
    public Optional<RecordView> editAndGet(Caller caller, RecordId id, Edit edit, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        Saved saved = save(viewer, id, edit, precondition);
        if (!saved.changed()) {
            return Optional.of(view(caller, id, Right.READ));
        }
        return guard.readable(viewer, id).map(after -> new RecordView(RecordSummary.of(after, viewer), saved.body()));
    }

    @Writes
    public BulkResult editMany(Caller caller, List<RecordId> ids, Edit edit) {
        BulkRunner.checkFields(edit, List.of("level", "restriction", "responsible", "case"));
        Viewer viewer = guard.viewer(caller);
        return bulk.run(caller, ids, id -> save(viewer, id, edit, Precondition.ANYTHING));
    }

    private Saved save(Viewer viewer, RecordId id, Edit edit, Precondition precondition) {
        LoadedRecord loaded = guard.record(
                viewer, id, METADATA.stream().anyMatch(edit::has) ? Right.FULL_WRITE : Right.WRITE_DOCUMENTS);
        StoredRecord record = loaded.record();
        StoredCase seen = loaded.caseSeenBy(viewer.person()).orElse(null);
        FieldErrors errors = new FieldErrors();
        StoredCase named = errors.value(() -> namedCase(viewer, edit), Optional.<StoredCase>empty())
                .orElse(null);
        // From here on a refusal is about the record, and not about the case that was named.
        reads.addressing(record.target());
        precondition.check(record.version());
        errors.run(() -> edit.allowOnly(FIELDS));

        RecordMetadata metadata = errors.value(() -> record.metadata().with(edit), record.metadata());
        Body oldBody = repository.body(record.id());
        Body body = errors.value(() -> oldBody.with(edit), oldBody);
        if (!body.equals(oldBody)
                && metadata.status() == Status.CLOSED
                && record.metadata().status() == Status.CLOSED) {
            errors.finish();
            throw Refusal.conflict("record_completed").at("html");
        }
        RecordAccess before = record.access();
        RecordAccess access = errors.value(() -> edited(viewer, record.authority(), before, seen, named, edit), before);
        errors.finish();
        if (!access.atLevel(before.level())
                .heldBy(access.responsible(), before.unit())
                .equals(before)) {
            LockOutCheck.check(
                    viewer,
                    access.facts(
                            record.authority(),
                            StoredCase.restrictionOf(
                                    access.caseId() == null ? null : named != null ? named : loaded.onCase()),
                            List.of()));
        }

        boolean changed = !metadata.equals(record.metadata()) || !access.equals(before) || !body.equals(oldBody);
        writer.revise(
                viewer.username(),
                Action.RECORD_EDITED,
                loaded,
                metadata,
                access,
                writer.replaceBody(record.id(), oldBody, body));
        return new Saved(changed, body);
    }

    private RecordView view(Caller caller, RecordId id, Right needed) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.record(viewer, id, needed);
        guard.opened(viewer, loaded, ReadAction.RECORD_VIEWED, new Differences());
        return new RecordView(RecordSummary.of(loaded, viewer), repository.body(loaded.id()));
    }

    private Optional<StoredCase> namedCase(Viewer viewer, Edit edit) {
        return Optional.ofNullable(edit.text("case")).map(id -> guard.openCase(viewer, new CaseId(id)));
    }

    /** A case that the viewer cannot see counts as no case: it can be left for another, but not cleared or inherited. */
    private static RecordAccess edited(
            Viewer viewer,
            String authority,
            RecordAccess before,
            @Nullable StoredCase seen,
            @Nullable StoredCase named,
            Edit edit) {
        Organisation organisation = viewer.directory();
        FieldErrors errors = new FieldErrors();
        Holder present = new Holder(before.responsible(), before.unit());
        Holder holder = errors.value(() -> present.with(edit, organisation, authority), present);
        Level level = before.level();
        if (edit.has("level")) {
            level = errors.value(() -> Input.choice("level", edit.text("level"), Level.class), level);
        }
        Restriction restriction = before.restriction();
        if (edit.has("restriction")) {
            restriction = errors.value(
                    () -> new Restriction(organisation.parties("restriction", edit.list("restriction"), authority)),
                    restriction);
        }
        errors.finish();
        RecordAccess access = before.heldBy(holder.responsible(), holder.unit())
                .atLevel(level)
                .restrictedTo(restriction);

        boolean joins = named != null && !Objects.equals(named.id(), before.caseId());
        boolean inherits = edit.flag("inheritCaseRestriction", joins || before.inherits());
        if (named != null && joins) {
            if (named.details().status() == Status.CLOSED) {
                throw Refusal.conflict("case_closed", named.number()).at("case");
            }
            return access.onCase(named.id(), inherits);
        }
        if (seen == null) {
            return access;
        }
        return edit.has("case") && named == null ? access.onCase(null, true) : access.onCase(seen.id(), inherits);
    }
}

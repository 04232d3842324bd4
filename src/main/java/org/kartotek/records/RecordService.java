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
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.ReadAction;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Edit;
import org.kartotek.common.Expected;
import org.kartotek.common.Input;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.Directory;
import org.kartotek.organisation.User;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;
import org.kartotek.store.Clock;

@Stateless
public class RecordService {
    /** What a new record starts as. */
    public record Draft(Metadata metadata, Level level, Holder holder) {}

    private static final List<String> METADATA = Stream.concat(Metadata.FIELDS.stream(), RecordAccess.FIELDS.stream())
            .toList();
    private static final List<String> FIELDS =
            Stream.concat(METADATA.stream(), Body.FIELDS.stream()).toList();

    @Inject
    private ChangeLog log;

    @Inject
    private Guard guard;

    @Inject
    private RecordFiles files;

    @Inject
    private RecordWriter writer;

    @Inject
    private Settings settings;

    @Inject
    private Clock clock;

    @Reads
    public RecordView get(Caller caller, String id) {
        return view(caller, id, Right.READ);
    }

    @Reads
    public RecordView getForEditing(Caller caller, String id) {
        return view(caller, id, Right.WRITE_DOCUMENTS);
    }

    @Reads
    public boolean canRead(Caller caller, String id) {
        return guard.readable(guard.viewer(caller), id).isPresent();
    }

    @Reads
    public Draft draft(Caller caller) {
        User user = guard.viewer(caller).user();
        return new Draft(
                Metadata.blank(clock.today()), settings.of(user.username(), Setting.DEFAULT_LEVEL), Holder.of(user));
    }

    @Writes
    public RecordView create(Caller caller, Edit edit) {
        Viewer viewer = guard.viewer(caller);
        Draft draft = draft(caller);
        Holder creator = draft.holder();
        String authority = viewer.directory().authorityOf(creator.responsible()).orElseThrow();
        StoredCase onCase = namedCase(viewer, edit);
        edit.allowOnly(
                FIELDS.stream().filter(field -> !field.equals("responsible")).toList());

        Metadata metadata = draft.metadata().with(edit);
        Body body = Body.EMPTY.with(edit);
        RecordAccess start =
                new RecordAccess(draft.level(), creator.responsible(), creator.unit(), Restriction.NONE, null, true);
        RecordAccess access =
                edited(viewer, authority, start, null, onCase, edit.hasValue("level") ? edit : edit.without("level"));
        LockOuts.check(viewer, access.facts(authority, onCase, List.of()));
        long id = writer.create(
                        viewer.username(),
                        Action.RECORD_CREATED,
                        List.of(new NewRecord(authority, metadata, access, body, List.of(), null, null)))
                .getFirst();
        return new RecordView(RecordSummary.of(guard.record(viewer, Long.toString(id), Right.READ), viewer), body);
    }

    /** Returns nothing if the edit was saved and left the caller without access. */
    @Writes
    public Optional<RecordView> edit(Caller caller, String id, Edit edit, Expected expected) {
        Viewer viewer = guard.viewer(caller);
        RecordFile file = guard.record(
                viewer, id, METADATA.stream().anyMatch(edit::has) ? Right.FULL_WRITE : Right.WRITE_DOCUMENTS);
        StoredRecord record = file.record();
        StoredCase seen = file.caseSeenBy(viewer.person()).orElse(null);
        StoredCase named = namedCase(viewer, edit);
        expected.check(record.version());
        edit.allowOnly(FIELDS);

        Metadata metadata = record.metadata().with(edit);
        Body oldBody = files.body(record.id());
        Body body = oldBody.with(edit);
        if (!body.equals(oldBody)
                && metadata.status() == Status.CLOSED
                && record.metadata().status() == Status.CLOSED) {
            throw Refusal.conflict("record_completed").at("html");
        }
        RecordAccess before = record.access();
        RecordAccess access = edited(viewer, record.authority(), before, seen, named, edit);
        if (!access.atLevel(before.level())
                .heldBy(access.responsible(), before.unit())
                .equals(before)) {
            LockOuts.check(
                    viewer,
                    access.facts(
                            record.authority(),
                            access.caseId() == null ? null : named != null ? named : file.onCase(),
                            List.of()));
        }
        // An edit that changes nothing leaves no change in the log, and still answers with the content.
        if (metadata.equals(record.metadata()) && access.equals(before) && body.equals(oldBody)) {
            guard.opened(viewer, file, ReadAction.RECORD_VIEWED, new Differences());
        }
        writer.revise(
                viewer.username(),
                Action.RECORD_EDITED,
                file,
                metadata,
                access,
                writer.replaceBody(record.id(), oldBody, body));
        return guard.readable(viewer, id).map(after -> new RecordView(RecordSummary.of(after, viewer), body));
    }

    /** Checks each record by itself. An edit makes all its checks before it writes, so a refused one leaves nothing behind. */
    @Writes
    public Bulk editMany(Caller caller, List<String> ids, Edit edit) {
        edit.allowOnly(List.of("level", "restriction", "responsible", "case"));
        return Bulk.run(ids, edit, log.change(), id -> edit(caller, id, edit, Expected.ANYTHING));
    }

    private RecordView view(Caller caller, String id, Right needed) {
        Viewer viewer = guard.viewer(caller);
        RecordFile file = guard.record(viewer, id, needed);
        guard.opened(viewer, file, ReadAction.RECORD_VIEWED, new Differences());
        return new RecordView(RecordSummary.of(file, viewer), files.body(file.id()));
    }

    private @Nullable StoredCase namedCase(Viewer viewer, Edit edit) {
        String id = edit.text("case");
        return id == null ? null : guard.openCase(viewer, id);
    }

    /** A case that the viewer cannot see counts as no case: it can be left for another, but not cleared or inherited. */
    private static RecordAccess edited(
            Viewer viewer,
            String authority,
            RecordAccess before,
            @Nullable StoredCase seen,
            @Nullable StoredCase named,
            Edit edit) {
        Directory directory = viewer.directory();
        Holder holder = new Holder(before.responsible(), before.unit()).with(edit, directory, authority);
        RecordAccess access = before.heldBy(holder.responsible(), holder.unit());
        if (edit.has("level")) {
            access = access.atLevel(Input.choice("level", edit.text("level"), Level.class));
        }
        if (edit.has("restriction")) {
            access = access.restrictedTo(
                    new Restriction(directory.parties("restriction", edit.list("restriction"), authority)));
        }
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

package org.kartotek.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Restriction;
import org.kartotek.access.Right;
import org.kartotek.audit.ReadLog;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Precondition;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.model.Status;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.records.storage.StoredRecord;

/** Works out what a change would make of a record, or refuses it. Access is checked before the values are. */
@ApplicationScoped
public class RecordChangeCheck {
    /** The record as it is, and what it is to become. */
    public record Checked(LoadedRecord loaded, RecordMetadata metadata, RecordAccess access, Body oldBody, Body body) {}

    @Inject
    private ReadLog reads;

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordRepository repository;

    public Checked edit(Viewer viewer, RecordId id, RecordChange change, Precondition precondition) {
        Right needed = change.changesMetadata() ? Right.FULL_WRITE : Right.WRITE_DOCUMENTS;
        LoadedRecord loaded = guard.requireRecord(viewer, id, needed);
        StoredRecord record = loaded.record();
        StoredCase visibleCase = loaded.caseSeenBy(viewer.person()).orElse(null);
        FieldErrors errors = new FieldErrors();
        StoredCase namedCase = namedCase(viewer, change, errors);
        // From here on a refusal is logged as being about the record, and not about the case that was named.
        reads.setTarget(record.target());
        precondition.check(record.version());
        errors.run(change::refuseUnknownFields);

        RecordMetadata oldMetadata = record.metadata();
        RecordMetadata metadata = errors.value(() -> oldMetadata.with(change), oldMetadata);
        Body oldBody = repository.body(record.id());
        Body body = errors.value(() -> oldBody.with(change), oldBody);
        boolean staysClosed = oldMetadata.status() == Status.CLOSED && metadata.status() == Status.CLOSED;
        if (staysClosed && !body.equals(oldBody)) {
            errors.finish();
            throw Refusal.conflict("record_completed").atField("html");
        }

        RecordAccess oldAccess = record.access();
        AccessEditor editor = new AccessEditor(viewer.organisation(), record.authority(), visibleCase, namedCase);
        RecordAccess access = errors.value(() -> editor.apply(change, oldAccess), oldAccess);
        errors.finish();
        if (access.canLockOutSince(oldAccess)) {
            StoredCase onCase = namedCase != null ? namedCase : loaded.onCase();
            Restriction ofCase = access.caseId() == null ? Restriction.NONE : StoredCase.restrictionOf(onCase);
            LockOutCheck.check(viewer, access.facts(record.authority(), ofCase, List.of()));
        }
        return new Checked(loaded, metadata, access, oldBody, body);
    }

    @Nullable
    StoredCase namedCase(Viewer viewer, RecordChange change, FieldErrors errors) {
        CaseId id = errors.orElseNullable(change.onCase(), null);
        return id == null ? null : guard.requireCase(viewer, id);
    }
}

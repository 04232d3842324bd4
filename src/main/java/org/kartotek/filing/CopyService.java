package org.kartotek.filing;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.access.Right;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.ReadAction;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Commands;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.RecordView;
import org.kartotek.records.Viewer;
import org.kartotek.records.correspondents.NewCorrespondent;
import org.kartotek.records.filetext.ScanState;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredAttachment;
import org.kartotek.store.DocumentBytes;
import org.kartotek.store.DocumentFiles;

/**
 * Copies records to a case. A copy has the fields, text, latest files, level and restriction of its original. The caller is
 * its responsible, and it has no shares, conversations or history.
 */
@Stateless
public class CopyService {

    /** How a mail's text names one of its images. */
    private static final Pattern IMAGE = Pattern.compile("(?<= src=\"/records/download\\?id(?:=|&#61;))[0-9]+");

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordService records;

    @Inject
    private RecordRepository repository;

    @Inject
    private RecordWriter writer;

    /** Copies all or none. It takes full write access, as moving does, since a copy leaves its case's restriction behind. */
    @Writes
    public List<RecordView> copy(Caller caller, List<RecordId> ids, NewCopy where) {
        Viewer viewer = guard.viewer(caller);
        if (ids.isEmpty() || ids.size() > Limits.COPIES) {
            throw Refusal.invalid("ids", "invalid_value.bulk", Limits.COPIES);
        }
        List<LoadedRecord> originals = ids.stream()
                .map(id -> guard.requireRecord(viewer, id, Right.FULL_WRITE))
                .toList();
        where.refuseUnknownFields();
        return originals.stream()
                .map(original -> copy(caller, viewer, original, where))
                .toList();
    }

    private RecordView copy(Caller caller, Viewer viewer, LoadedRecord original, NewCopy where) {
        Map<String, @Nullable Object> fields = new HashMap<>();
        original.record()
                .metadata()
                .values()
                .forEach((name, value) ->
                        fields.put(name, value instanceof Keyed choice ? choice.key() : Objects.toString(value, null)));
        RecordAccess access = original.record().access();
        RecordSummary copy = records.create(
                        caller,
                        Commands.of(RecordChange.class, fields)
                                .without(RecordChange::status)
                                .with(
                                        RecordChange::correspondents,
                                        NewCorrespondent.of(
                                                original.record().metadata().correspondents()))
                                .with(RecordChange::level, access.level())
                                .with(
                                        RecordChange::restriction,
                                        access.restriction().parties())
                                .withText(RecordChange::onCase, where.onCase().text()))
                .summary();
        LogTarget target = guard.requireRecord(viewer, RecordId.of(copy.id()), Right.READ)
                .record()
                .target();
        Map<String, String> documentIds = new HashMap<>();
        repository.attachments(List.of(original.id())).stream()
                .sorted(Comparator.comparingLong(StoredAttachment::id))
                .forEach(
                        file -> documentIds.put(Long.toString(file.id()), Long.toString(attach(viewer, target, file))));
        Body body = withOwnImages(repository.body(original.id()), documentIds);
        writer.replaceBody(copy.id(), Body.EMPTY, body);
        guard.logView(viewer, original, ReadAction.RECORD_VIEWED, new Differences());
        guard.logView(viewer, original, ReadAction.RECORD_COPIED, new Differences().set("copy", copy.id()));
        return new RecordView(copy, body);
    }

    /** The bytes are stored by their hash, and so are there already. */
    private long attach(Viewer viewer, LogTarget target, StoredAttachment file) {
        DocumentFiles.Staged stored =
                new DocumentFiles.Staged(DocumentBytes.path(file.sha256()), file.sha256(), file.size());
        StoredAttachment copy = writer.attach(viewer.username(), target, file.name(), stored);
        if (file.scanState() == ScanState.SKIPPED) {
            copy.setScanState(ScanState.SKIPPED);
        }
        return copy.id();
    }

    private static Body withOwnImages(Body body, Map<String, String> documentIds) {
        if (!body.isMail()) {
            return body;
        }
        return new Body(
                true, IMAGE.matcher(body.content()).replaceAll(id -> documentIds.getOrDefault(id.group(), "0")));
    }
}

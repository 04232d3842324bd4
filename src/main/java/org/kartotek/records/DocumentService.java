package org.kartotek.records;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.ReadAction;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Input;
import org.kartotek.common.Refusal;
import org.kartotek.store.Blobs;

/** A record's attachments. New bytes come through {@link UploadService}. */
@Stateless
public class DocumentService {
    public record Download(DocumentView document, Path file) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Guard guard;

    @Inject
    private RecordFiles files;

    @Inject
    private Blobs blobs;

    @Inject
    private ChangeLog log;

    @Reads
    public List<DocumentView> list(Caller caller, String recordId) {
        Viewer viewer = guard.viewer(caller);
        return files
                .attachments(List.of(guard.record(viewer, recordId, Right.READ).id()))
                .stream()
                .map(attachment -> attachment.view(viewer.directory()))
                .sorted(Comparator.comparingLong(DocumentView::id))
                .toList();
    }

    @Reads
    public Download download(Caller caller, String id) {
        Viewer viewer = guard.viewer(caller);
        Attachment attachment = readable(viewer, id);
        guard.opened(
                viewer,
                guard.record(viewer, Long.toString(attachment.recordId()), Right.READ),
                ReadAction.DOCUMENT_DOWNLOADED,
                new Differences().set("document", id).set("name", attachment.name()));
        return new Download(attachment.view(viewer.directory()), blobs.path(attachment.sha256()));
    }

    @Reads
    public void checkMayAdd(Caller caller, String recordId) {
        guard.record(guard.viewer(caller), recordId, Right.WRITE_DOCUMENTS);
    }

    @Writes
    public DocumentView add(Caller caller, String recordId, String name, Blobs.Staged bytes) {
        Viewer viewer = guard.viewer(caller);
        StoredRecord record =
                guard.record(viewer, recordId, Right.WRITE_DOCUMENTS).record();
        Change change = log.change();
        long id = change.next("attachment");
        long sequence = change.log(
                viewer.username(),
                Action.DOCUMENT_ADDED,
                record.target(),
                new Differences().set("document", id).set("name", name).set("sha256", bytes.sha256()));
        Attachment attachment = new Attachment(id, record.id(), name, bytes, viewer.username(), change.at(), sequence);
        entities.persist(attachment);
        blobs.keep(bytes);
        return attachment.view(viewer.directory());
    }

    @Writes
    public void remove(Caller caller, String id) {
        Viewer viewer = guard.viewer(caller);
        Attachment attachment = readable(viewer, id);
        StoredRecord record = guard.record(viewer, Long.toString(attachment.recordId()), Right.WRITE_DOCUMENTS)
                .record();
        attachment.remove(log.change()
                .log(
                        viewer.username(),
                        Action.DOCUMENT_REMOVED,
                        record.target(),
                        new Differences().add("document", id, null).add("name", attachment.name(), null)));
    }

    private Attachment readable(Viewer viewer, String id) {
        return Input.id(id).stream()
                .boxed()
                .flatMap(key -> Stream.ofNullable(entities.find(Attachment.class, key)))
                .filter(found -> found.isLive()
                        && guard.readable(viewer, Long.toString(found.recordId()))
                                .isPresent())
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("document"));
    }
}

package org.kartotek.documents;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.ReadAction;
import org.kartotek.audit.ReadLog;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Precondition;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.filetext.FileRemoved;
import org.kartotek.records.filetext.FileStored;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.FileVersion;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.PastVersion;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredAttachment;
import org.kartotek.store.DocumentFiles;
import org.kartotek.store.EntityLoader;

/** A record's attachments, their versions and their check-out. New bytes come through {@link UploadService}. */
@Stateless
public class DocumentService {
    public record Download(DocumentView document, Path file) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordRepository repository;

    @Inject
    private EntityLoader entityLoader;

    @Inject
    private RecordWriter writer;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private ChangeLog log;

    @Inject
    private ReadLog reads;

    @Inject
    private Event<RecordEvent> events;

    @Inject
    private Event<FileStored> storedFiles;

    @Inject
    private Event<FileRemoved> removedFiles;

    @Reads
    public List<DocumentView> list(Caller caller, RecordId recordId) {
        Viewer viewer = guard.viewer(caller);
        long id = guard.requireRecord(viewer, recordId, Right.READ).id();
        return repository.attachments(List.of(id)).stream()
                .map(attachment -> DocumentView.of(attachment, viewer.organisation()))
                .sorted(Comparator.comparingLong(DocumentView::id))
                .toList();
    }

    /** Newest first. */
    @Reads
    public List<DocumentView> versions(Caller caller, DocumentId id) {
        Viewer viewer = guard.viewer(caller);
        StoredAttachment attachment = requireReadable(viewer, id);
        return versions(attachment)
                .map(version -> DocumentView.of(attachment, version, viewer.organisation()))
                .toList();
    }

    /** Finds the file of a version, by default the latest, and logs that it is downloaded. */
    @Reads
    public Download download(Caller caller, DocumentId id, @Nullable VersionNumber version) {
        Download download = locate(caller, id, version);
        logDownload(caller, download);
        return download;
    }

    /** Logs no download. A caller that goes on to send the bytes must call {@link #logDownload}. */
    @Reads
    public Download locate(Caller caller, DocumentId id, @Nullable VersionNumber version) {
        Viewer viewer = guard.viewer(caller);
        StoredAttachment attachment = requireReadable(viewer, id);
        FileVersion found = version == null ? attachment : requireVersion(attachment, version);
        return new Download(
                DocumentView.of(attachment, found, viewer.organisation()), documentFiles.path(found.sha256()));
    }

    @Reads
    public void logDownload(Caller caller, Download download) {
        Viewer viewer = guard.viewer(caller);
        DocumentView document = download.document();
        LoadedRecord loaded = guard.requireRecord(viewer, RecordId.of(document.recordId()), Right.READ);
        Differences details = describe(document.id(), document.name()).set("version", document.version());
        guard.logView(viewer, loaded, ReadAction.DOCUMENT_DOWNLOADED, details);
    }

    @Reads
    public void checkMayAdd(Caller caller, RecordId recordId) {
        reads.countRefusalAsChange();
        guard.requireEditableDocuments(guard.viewer(caller), recordId);
    }

    @Reads
    public void checkMayReplace(Caller caller, DocumentId id) {
        reads.countRefusalAsChange();
        requireEditable(guard.viewer(caller), id, Precondition.ANYTHING);
    }

    @Writes
    public DocumentView add(Caller caller, RecordId recordId, String name, DocumentFiles.Staged bytes) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireEditableDocuments(viewer, recordId);
        StoredAttachment attachment =
                writer.attach(viewer.username(), loaded.record().target(), name, bytes);
        writer.noteLetterChanged(viewer.username(), loaded);
        documentFiles.store(bytes);
        return DocumentView.of(attachment, viewer.organisation());
    }

    @Writes
    public DocumentView replace(
            Caller caller, DocumentId id, String name, DocumentFiles.Staged bytes, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        StoredAttachment attachment = requireEditable(viewer, id, precondition);
        documentFiles.store(bytes);
        return addVersion(viewer, attachment, name, bytes.size(), bytes.sha256());
    }

    /** The earlier version comes back as a new one, so none is lost. */
    @Writes
    public DocumentView restore(Caller caller, DocumentId id, VersionNumber version, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        StoredAttachment attachment = requireEditable(viewer, id, precondition);
        FileVersion earlier = requireVersion(attachment, version);
        return addVersion(viewer, attachment, earlier.name(), earlier.size(), earlier.sha256());
    }

    /** With {@code takeOver} it ends the check-out of another user, who is notified. */
    @Writes
    public DocumentView checkOut(Caller caller, DocumentId id, boolean takeOver, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        StoredAttachment attachment =
                takeOver ? requireWritable(viewer, id, precondition) : requireEditable(viewer, id, precondition);
        String holder = attachment.checkedOutBy();
        if (!viewer.username().equals(holder)) {
            logChange(viewer, Action.DOCUMENT_CHECKED_OUT, attachment);
            if (holder != null) {
                events.fire(new RecordEvent(
                        RecordEvent.Kind.TAKEN_OVER,
                        attachment.recordId(),
                        Party.user(holder),
                        viewer.username(),
                        null));
            }
            attachment.checkOutTo(viewer.username());
        }
        return DocumentView.of(attachment, viewer.organisation());
    }

    @Writes
    public void checkIn(Caller caller, DocumentId id, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        StoredAttachment attachment = requireEditable(viewer, id, precondition);
        if (attachment.checkedOutBy() != null) {
            logChange(viewer, Action.DOCUMENT_CHECKED_IN, attachment);
            attachment.checkOutTo(null);
        }
    }

    @Writes
    public void remove(Caller caller, DocumentId id, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        StoredAttachment attachment = requireEditable(viewer, id, precondition);
        attachment.remove(logChange(viewer, Action.DOCUMENT_REMOVED, attachment));
        removedFiles.fire(new FileRemoved(attachment.id()));
    }

    private DocumentView addVersion(Viewer viewer, StoredAttachment attachment, String name, long size, String sha256) {
        Differences differences = describe(attachment.id(), name)
                .set("version", attachment.version() + 1)
                .add("sha256", attachment.sha256(), sha256);
        long sequence = logChange(viewer, Action.DOCUMENT_REPLACED, attachment, differences);
        entities.persist(new PastVersion(attachment, sequence));
        attachment.setContent(name, size, sha256);
        attachment.beginVersion(viewer.username(), log.change().at());
        storedFiles.fire(new FileStored(attachment.id(), name, sha256));
        return DocumentView.of(attachment, viewer.organisation());
    }

    private long logChange(Viewer viewer, Action action, StoredAttachment attachment) {
        return logChange(viewer, action, attachment, describe(attachment.id(), attachment.name()));
    }

    private long logChange(Viewer viewer, Action action, StoredAttachment attachment, Differences differences) {
        LoadedRecord loaded = guard.requireEditableDocuments(viewer, RecordId.of(attachment.recordId()));
        long sequence =
                log.change().log(viewer.username(), action, loaded.record().target(), differences);
        if (action == Action.DOCUMENT_REPLACED || action == Action.DOCUMENT_REMOVED) {
            writer.noteLetterChanged(viewer.username(), loaded);
        }
        return sequence;
    }

    private static Differences describe(long id, String name) {
        return new Differences().set("document", id).set("name", name);
    }

    private Stream<FileVersion> versions(StoredAttachment attachment) {
        return Stream.<FileVersion>concat(
                        Stream.of(attachment),
                        entityLoader.loadWhere(PastVersion.class, "attachment_id", List.of(attachment.id())).stream())
                .sorted(Comparator.comparingInt(version -> -version.version()));
    }

    private FileVersion requireVersion(StoredAttachment attachment, VersionNumber number) {
        return versions(attachment)
                .filter(version -> VersionNumber.of(version.version()).equals(number))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("document"));
    }

    /** Unlike {@link #requireEditable}, this allows an attachment that another user has checked out. */
    private StoredAttachment requireWritable(Viewer viewer, DocumentId id, Precondition precondition) {
        StoredAttachment attachment = requireReadable(viewer, id);
        guard.requireEditableDocuments(viewer, RecordId.of(attachment.recordId()));
        precondition.check(Integer.toString(attachment.version()));
        return attachment;
    }

    private StoredAttachment requireEditable(Viewer viewer, DocumentId id, Precondition precondition) {
        StoredAttachment attachment = requireWritable(viewer, id, precondition);
        String holder = attachment.checkedOutBy();
        if (holder != null && !holder.equals(viewer.username())) {
            throw Refusal.conflict("checked_out", viewer.organisation().name(Party.user(holder)));
        }
        return attachment;
    }

    private StoredAttachment requireReadable(Viewer viewer, DocumentId id) {
        OptionalLong number = id.number();
        StoredAttachment attachment =
                number.isEmpty() ? null : entities.find(StoredAttachment.class, number.getAsLong());
        if (attachment == null
                || !attachment.isLive()
                || guard.findReadable(viewer, RecordId.of(attachment.recordId()))
                        .isEmpty()) {
            throw Refusal.notFound("document");
        }
        return attachment;
    }
}

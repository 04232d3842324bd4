package org.kartotek.documents;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
import org.kartotek.records.model.RecordEvent;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.FileVersion;
import org.kartotek.records.storage.PastVersion;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredAttachment;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.store.DocumentFiles;
import org.kartotek.store.Rows;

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
    private Rows rows;

    @Inject
    private RecordWriter writer;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private ChangeLog log;

    @Inject
    private ReadLog reads;

    @Inject
    private Event<RecordEvent> tidings;

    @Reads
    public List<DocumentView> list(Caller caller, RecordId recordId) {
        Viewer viewer = guard.viewer(caller);
        return repository
                .attachments(List.of(guard.record(viewer, recordId, Right.READ).id()))
                .stream()
                .map(attachment -> DocumentView.of(attachment, viewer.directory()))
                .sorted(Comparator.comparingLong(DocumentView::id))
                .toList();
    }

    /** Newest first. */
    @Reads
    public List<DocumentView> versions(Caller caller, DocumentId id) {
        Viewer viewer = guard.viewer(caller);
        StoredAttachment attachment = readable(viewer, id);
        return versions(attachment)
                .map(version -> DocumentView.of(attachment, version, viewer.directory()))
                .toList();
    }

    /** Without a version, the latest. */
    @Reads
    public Download download(Caller caller, DocumentId id, @Nullable String version) {
        Viewer viewer = guard.viewer(caller);
        Download download = locate(caller, id, version);
        DocumentView document = download.document();
        guard.opened(
                viewer,
                guard.record(viewer, RecordId.of(document.recordId()), Right.READ),
                ReadAction.DOCUMENT_DOWNLOADED,
                new Differences()
                        .set("document", document.id())
                        .set("name", document.name())
                        .set("version", document.version()));
        return download;
    }

    /** For the headers of a download without its bytes, so it is not logged as one. */
    @Reads
    public Download locate(Caller caller, DocumentId id, @Nullable String version) {
        Viewer viewer = guard.viewer(caller);
        StoredAttachment attachment = readable(viewer, id);
        FileVersion wanted = version == null ? attachment : version(attachment, version);
        return new Download(DocumentView.of(attachment, wanted, viewer.directory()), documentFiles.path(wanted.sha256));
    }

    @Reads
    public void checkMayAdd(Caller caller, RecordId recordId) {
        reads.preparingChange();
        guard.unfrozen(guard.viewer(caller), recordId);
    }

    @Reads
    public void checkMayReplace(Caller caller, DocumentId id) {
        reads.preparingChange();
        editable(guard.viewer(caller), id, Precondition.ANYTHING);
    }

    @Writes
    public DocumentView add(Caller caller, RecordId recordId, String name, DocumentFiles.Staged bytes) {
        Viewer viewer = guard.viewer(caller);
        StoredRecord record = guard.unfrozen(viewer, recordId).record();
        StoredAttachment attachment = writer.attach(viewer.username(), record.target(), name, bytes);
        documentFiles.keep(bytes);
        return DocumentView.of(attachment, viewer.directory());
    }

    @Writes
    public DocumentView replace(
            Caller caller, DocumentId id, String name, DocumentFiles.Staged bytes, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        StoredAttachment attachment = editable(viewer, id, precondition);
        documentFiles.keep(bytes);
        return advance(viewer, attachment, name, bytes.size(), bytes.sha256());
    }

    /** The earlier version comes back as a new one, so none is lost. */
    @Writes
    public DocumentView restore(Caller caller, DocumentId id, String version, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        StoredAttachment attachment = editable(viewer, id, precondition);
        FileVersion earlier = version(attachment, version);
        return advance(viewer, attachment, earlier.name, earlier.size, earlier.sha256);
    }

    /** Whoever it is taken over from is told. */
    @Writes
    public DocumentView checkOut(Caller caller, DocumentId id, boolean takeOver, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        StoredAttachment attachment =
                takeOver ? writable(viewer, id, precondition) : editable(viewer, id, precondition);
        if (viewer.username().equals(attachment.checkedOutBy)) {
            return DocumentView.of(attachment, viewer.directory());
        }
        logChange(viewer, Action.DOCUMENT_CHECKED_OUT, attachment, describe(attachment, attachment.name));
        Optional.ofNullable(attachment.checkedOutBy)
                .ifPresent(holder -> tidings.fire(new RecordEvent(
                        RecordEvent.Kind.TAKEN_OVER,
                        attachment.recordId(),
                        Party.user(holder),
                        viewer.username(),
                        null)));
        attachment.checkedOutBy = viewer.username();
        return DocumentView.of(attachment, viewer.directory());
    }

    @Writes
    public void checkIn(Caller caller, DocumentId id, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        StoredAttachment attachment = editable(viewer, id, precondition);
        if (attachment.checkedOutBy != null) {
            logChange(viewer, Action.DOCUMENT_CHECKED_IN, attachment, describe(attachment, attachment.name));
            attachment.checkedOutBy = null;
        }
    }

    @Writes
    public void remove(Caller caller, DocumentId id, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        StoredAttachment attachment = editable(viewer, id, precondition);
        attachment.remove(
                logChange(viewer, Action.DOCUMENT_REMOVED, attachment, describe(attachment, attachment.name)));
    }

    private DocumentView advance(Viewer viewer, StoredAttachment attachment, String name, long size, String sha256) {
        entities.persist(new PastVersion(
                attachment,
                logChange(
                        viewer,
                        Action.DOCUMENT_REPLACED,
                        attachment,
                        describe(attachment, name)
                                .set("version", attachment.version + 1)
                                .add("sha256", attachment.sha256, sha256))));
        attachment.hold(name, size, sha256);
        attachment.advance(viewer.username(), log.change().at());
        return DocumentView.of(attachment, viewer.directory());
    }

    private long logChange(Viewer viewer, Action action, StoredAttachment attachment, Differences differences) {
        return log.change()
                .log(
                        viewer.username(),
                        action,
                        guard.unfrozen(viewer, RecordId.of(attachment.recordId()))
                                .record()
                                .target(),
                        differences);
    }

    private static Differences describe(StoredAttachment attachment, String name) {
        return new Differences().set("document", attachment.id()).set("name", name);
    }

    private Stream<FileVersion> versions(StoredAttachment attachment) {
        return Stream.<FileVersion>concat(
                        Stream.of(attachment),
                        rows.where(PastVersion.class, "attachment_id", List.of(attachment.id())).stream())
                .sorted(Comparator.comparingInt(version -> -version.version));
    }

    private FileVersion version(StoredAttachment attachment, String number) {
        return versions(attachment)
                .filter(version -> Integer.toString(version.version).equals(number))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("document"));
    }

    /** Whoever has it checked out. */
    private StoredAttachment writable(Viewer viewer, DocumentId id, Precondition precondition) {
        StoredAttachment attachment = readable(viewer, id);
        guard.unfrozen(viewer, RecordId.of(attachment.recordId()));
        precondition.check(Integer.toString(attachment.version));
        return attachment;
    }

    private StoredAttachment editable(Viewer viewer, DocumentId id, Precondition precondition) {
        StoredAttachment attachment = writable(viewer, id, precondition);
        String holder = attachment.checkedOutBy;
        if (holder != null && !holder.equals(viewer.username())) {
            throw Refusal.conflict("checked_out", viewer.directory().name(Party.user(holder)));
        }
        return attachment;
    }

    private StoredAttachment readable(Viewer viewer, DocumentId id) {
        return id.number().stream()
                .boxed()
                .flatMap(key -> Stream.ofNullable(entities.find(StoredAttachment.class, key)))
                .filter(found -> found.isLive()
                        && guard.readable(viewer, RecordId.of(found.recordId())).isPresent())
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("document"));
    }
}

package org.kartotek.sending;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.ReadAction;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.input.Precondition;
import org.kartotek.documents.DocumentId;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.store.DocumentFiles;
import org.kartotek.store.EntityLoader;

/** Shows what has left a record, and takes decisions about mails that have not been sent for certain. */
@Stateless
public class DispatchService {

    public record Download(String name, Path file) {}

    /** That the record has left the authority, or may have. Only its readers are told for whom. */
    public record Departure(
            long id, Instant at, NamedParty by, Via via, boolean certain, List<Correspondent> addressees)
            implements Serializable {}

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordRepository repository;

    @Inject
    private EntityLoader entityLoader;

    @Inject
    private DispatchQueue queue;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private ChangeLog log;

    /** Newest first. */
    @Reads
    public List<DispatchView> list(Caller caller, RecordId recordId) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        return rows(loaded).stream()
                .map(row -> DispatchView.of(row, loaded, viewer))
                .toList();
    }

    @Reads
    public DispatchView get(Caller caller, RecordId recordId, DispatchId id) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        return DispatchView.of(require(loaded, id), loaded, viewer);
    }

    /** For readers and auditors, newest first. Takes {@code at}, and then gives those up to that moment. */
    @Reads
    public List<Departure> departures(Caller caller, RecordId recordId, Parameters parameters) {
        Viewer viewer = guard.viewer(caller);
        guard.requireReviewable(viewer, recordId);
        LoadedRecord loaded = repository.find(recordId).orElseThrow();
        boolean isReader = loaded.rightOf(viewer.person()).atLeast(Right.READ);
        long until = parameters.moment("at").map(Instant::toEpochMilli).orElse(Long.MAX_VALUE);
        List<Departure> departures = new ArrayList<>();
        for (StoredDispatch row : rows(loaded)) {
            Long leftAt = row.leftAt;
            if (leftAt != null && leftAt <= until) {
                departures.add(new Departure(
                        row.id,
                        Instant.ofEpochMilli(leftAt),
                        viewer.organisation().named(Party.user(row.madeBy)),
                        row.via,
                        row.status == DispatchStatus.SENT,
                        isReader ? Correspondents.read(row.recipients) : List.of()));
            }
        }
        return departures;
    }

    /** The mail or the PDF that left, or one of its attachments as it was then. With {@code isShown} it is logged as a download. */
    @Reads
    public Download download(
            Caller caller, RecordId recordId, DispatchId id, @Nullable DocumentId document, boolean isShown) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        StoredDispatch row = require(loaded, id);
        Download download = document == null
                ? new Download(
                        Messages.text("dispatch.fileName", Long.toString(loaded.id()))
                                + (row.via == Via.EMAIL ? ".eml" : ".pdf"),
                        documentFiles.path(row.sha256))
                : row.sentFiles().stream()
                        .map(SentFile::file)
                        .filter(file -> DocumentId.of(file.id()).equals(document))
                        .map(file -> new Download(file.name(), documentFiles.path(file.sha256())))
                        .findFirst()
                        .orElseThrow(() -> Refusal.notFound("document"));
        if (isShown) {
            guard.logView(
                    viewer,
                    loaded,
                    ReadAction.DOCUMENT_DOWNLOADED,
                    new Differences().set("dispatch", row.id).set("name", download.name()));
        }
        return download;
    }

    /** A mail that is sent again is the same mail, with the same Message-ID. */
    @Writes
    public DispatchView decide(
            Caller caller, RecordId recordId, DispatchId id, NewDispatchDecision given, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        StoredDispatch row = require(loaded, id);
        guard.requireRight(viewer, loaded, Right.FULL_WRITE);
        precondition.check(DispatchView.of(row, loaded, viewer).version());
        given.refuseUnknownFields();
        DispatchDecision decision = given.decision().required();
        if (!row.status.decisions().contains(decision)) {
            throw Refusal.conflict("step_not_open.dispatch", row.status);
        }
        Instant now = log.change().at();
        switch (decision) {
            case RESEND -> row.queue(viewer.username(), now);
            case CONFIRM -> row.end(DispatchStatus.SENT, now);
            case CANCEL -> row.end(DispatchStatus.CANCELLED, now);
        }
        queue.logStatus(viewer.username(), row);
        return DispatchView.of(row, loaded, viewer);
    }

    /** Only a record with a recipient can be sent, so most are spared the statement. */
    private List<StoredDispatch> rows(LoadedRecord loaded) {
        if (!loaded.record().hasHadCorrespondents()) {
            return List.of();
        }
        return entityLoader.loadWhere(StoredDispatch.class, "record_id", List.of(loaded.id())).stream()
                .sorted(Comparator.comparingLong(row -> -row.id))
                .toList();
    }

    private StoredDispatch require(LoadedRecord loaded, DispatchId id) {
        return rows(loaded).stream()
                .filter(row -> DispatchId.of(row.id).equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("dispatch"));
    }
}

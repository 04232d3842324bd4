package org.kartotek.sending;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Refusal;
import org.kartotek.records.Viewer;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.store.Clock;
import org.kartotek.store.DocumentFiles;
import org.kartotek.store.EntityLoader;
import org.kartotek.store.Sql;

/** The mails that wait to be sent, and the writes that say how each try went. */
@ApplicationScoped
public class DispatchQueue {

    /** A mail that its sender waits for, on a record that they can read. */
    public record Unfinished(DispatchView dispatch, String title) {}

    /** {@code wasInterrupted} says that a node was lost while it sent this mail. */
    record Due(long id, Path mail, List<String> addresses, boolean wasInterrupted) {}

    private static final int AT_A_TIME = 20;
    private static final long LONGEST_WAIT_SECONDS = 60;

    /** About ten minutes after the first. */
    private static final int ATTEMPT_THAT_IS_TOLD = 14;

    private static final Duration GIVEN_UP_AFTER = Duration.ofDays(3);

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private EntityLoader entityLoader;

    @Inject
    private RecordRepository repository;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private Event<RecordEvent> events;

    @Inject
    private ChangeLog log;

    @Inject
    private Clock clock;

    @Inject
    private Sql sql;

    /** Call this inside a read. */
    public List<Unfinished> unfinished(Viewer viewer) {
        List<Unfinished> found = new ArrayList<>();
        for (StoredDispatch row : load("SELECT id FROM dispatch WHERE waited_by = ?", viewer.username())) {
            LoadedRecord loaded = repository.load(List.of(row.recordId)).getFirst();
            if (loaded.rightOf(viewer.person()).atLeast(Right.READ)) {
                found.add(new Unfinished(
                        DispatchView.of(row, loaded, viewer),
                        loaded.record().metadata().title()));
            }
        }
        return found;
    }

    @Reads
    @Transactional
    List<Due> findDue() {
        return load(
                        "SELECT id FROM dispatch WHERE due <= ? ORDER BY due FETCH FIRST " + AT_A_TIME + " ROWS ONLY",
                        clock.now().toEpochMilli())
                .stream()
                .map(row -> new Due(
                        row.id,
                        documentFiles.path(row.sha256),
                        Correspondents.read(row.recipients).stream()
                                .flatMap(one -> MailComposer.asciiAddress(one.email()).stream())
                                .distinct()
                                .toList(),
                        row.status == DispatchStatus.SENDING))
                .toList();
    }

    /** Commits that the mail may leave from now on. It throws if the mail has been cancelled. */
    @Writes
    @Transactional
    void markAsSending(long id) {
        StoredDispatch row = entities.find(StoredDispatch.class, id);
        if (row.status != DispatchStatus.QUEUED) {
            throw Refusal.conflict("step_not_open.dispatch", row.status);
        }
        row.status = DispatchStatus.SENDING;
    }

    @Writes
    @Transactional
    void noteAttempt(long id, MailAttempt attempt) {
        StoredDispatch row = entities.find(StoredDispatch.class, id);
        String sender = row.waitedBy;
        if (row.due == null || sender == null) {
            return;
        }
        Instant now = log.change().at();
        row.problem = attempt.problem();
        row.serverAnswer = attempt.serverAnswer();
        row.attempts++;
        boolean isGivenUp = now.isAfter(Instant.ofEpochMilli(row.queuedAt).plus(GIVEN_UP_AFTER));
        if (attempt.status() == DispatchStatus.QUEUED && !isGivenUp) {
            row.status = DispatchStatus.QUEUED;
            row.due = now.plusSeconds(Math.min(LONGEST_WAIT_SECONDS, 1L << Math.min(row.attempts, Byte.SIZE)))
                    .toEpochMilli();
            if (row.attempts == ATTEMPT_THAT_IS_TOLD) {
                logStatus(Change.INSTALLATION, row);
                tell(RecordEvent.Kind.MAIL_DELAYED, row, sender);
            }
            return;
        }
        row.end(attempt.status() == DispatchStatus.QUEUED ? DispatchStatus.FAILED : attempt.status(), now);
        logStatus(Change.INSTALLATION, row);
        if (row.status != DispatchStatus.SENT) {
            tell(
                    row.status == DispatchStatus.FAILED ? RecordEvent.Kind.MAIL_FAILED : RecordEvent.Kind.MAIL_UNKNOWN,
                    row,
                    sender);
        }
    }

    void logStatus(String actor, StoredDispatch row) {
        log.change()
                .log(
                        actor,
                        Action.DISPATCH_CHANGED,
                        repository.records(List.of(row.recordId)).getFirst().target(),
                        new Differences().set("dispatch", row.id).set("dispatchStatus", row.status));
    }

    /** The record's responsible is told too, since the sender may have left or lost access. */
    private void tell(RecordEvent.Kind kind, StoredDispatch row, String sender) {
        Party responsible =
                repository.records(List.of(row.recordId)).getFirst().access().responsible();
        Stream.of(Party.user(sender), responsible)
                .distinct()
                .forEach(party -> events.fire(new RecordEvent(kind, row.recordId, party, Change.INSTALLATION, null)));
    }

    private List<StoredDispatch> load(String query, Object value) {
        List<Long> ids = new ArrayList<>();
        sql.forEachRow(query, List.of(value), row -> ids.add(row.getLong(1)));
        return ids.isEmpty()
                ? List.of()
                : entityLoader.loadWhere(StoredDispatch.class, "id", ids).stream()
                        .sorted(Comparator.comparingLong(row -> row.id))
                        .toList();
    }
}

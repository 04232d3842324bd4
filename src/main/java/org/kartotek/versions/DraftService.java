package org.kartotek.versions;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kartotek.access.Right;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.RecordId;
import org.kartotek.store.Sql;

/** What a user has typed into a record document and not saved. It is theirs alone, and is no version, so it is not logged. */
@Stateless
public class DraftService {

    public record Draft(String html, Instant at) implements Serializable {}

    /** Stands for the record that the user is about to create. */
    public static final RecordId NEW_RECORD = new RecordId("new");

    @Inject
    private AccessGuard guard;

    @Inject
    private ChangeLog log;

    @Inject
    private Sql sql;

    /** A draft holds the record's text, so it is out of reach with the record. */
    @Reads
    public Optional<Draft> find(Caller caller, RecordId id) {
        List<Draft> found = new ArrayList<>();
        sql.forEachRow(
                "SELECT content, made_at FROM record_draft WHERE username = ? AND record_id = ?",
                key(caller, id, Right.READ),
                row -> found.add(new Draft(row.getString(1), Instant.ofEpochMilli(row.getLong(2)))));
        return found.stream().findFirst();
    }

    @Writes
    public Draft save(Caller caller, RecordId id, DraftChange change) {
        List<Object> key = key(caller, id, Right.WRITE_DOCUMENTS);
        change.refuseUnknownFields();
        Draft draft =
                new Draft(Body.sanitise(change.html().required()), log.change().at());
        delete(key);
        sql.update(
                "INSERT INTO record_draft VALUES (?, ?, ?, ?)",
                List.of(key.getFirst(), key.getLast(), draft.html(), draft.at().toEpochMilli()));
        return draft;
    }

    @Writes
    public void discard(Caller caller, RecordId id) {
        delete(key(caller, id, Right.READ));
    }

    private void delete(List<Object> key) {
        sql.update("DELETE FROM record_draft WHERE username = ? AND record_id = ?", key);
    }

    private List<Object> key(Caller caller, RecordId id, Right needed) {
        Viewer viewer = guard.viewer(caller);
        return List.of(
                viewer.username(),
                id.equals(NEW_RECORD)
                        ? 0L
                        : guard.requireRecord(viewer, id, needed).id());
    }
}

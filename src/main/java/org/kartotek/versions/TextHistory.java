package org.kartotek.versions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogEntry;
import org.kartotek.records.model.Body;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.records.texts.PastBodies;

/** Works out the versions of a record document from the change log. It does not check access. */
@ApplicationScoped
public class TextHistory {

    /** A version without its text. */
    public record Entry(int number, String by, Instant at, String hash) {}

    private static final String NO_TEXT = Body.EMPTY.hash();

    @Inject
    private ChangeLog log;

    @Inject
    private PastBodies pastBodies;

    /** Oldest first. A record that has never had a text has none. */
    public List<Entry> entries(StoredRecord record, Body current) {
        List<LogEntry> logged = log.entriesOfRecord(record.id()).reversed();
        List<Entry> entries = new ArrayList<>();
        boolean isChanged = false;
        for (LogEntry entry : logged) {
            for (Differences.Difference difference : entry.differences()) {
                if (difference.field().equals("text")) {
                    if (!isChanged) {
                        addFirst(entries, record, logged, Objects.requireNonNull(difference.before()));
                        isChanged = true;
                    }
                    entries.add(new Entry(
                            entries.size() + 1, entry.actor(), entry.at(), Objects.requireNonNull(difference.after())));
                }
            }
        }
        if (!isChanged) {
            addFirst(entries, record, logged, current.hash());
        }
        return entries;
    }

    Optional<Body> body(long recordId, Entry entry, Body current) {
        if (entry.hash().equals(NO_TEXT)) {
            return Optional.of(Body.EMPTY);
        }
        return pastBodies
                .find(recordId, entry.hash())
                .or(() -> Optional.of(current).filter(body -> body.hash().equals(entry.hash())));
    }

    /** The text that a record is made with has no entry of its own. A long job logs a record a while after making it. */
    private static void addFirst(List<Entry> entries, StoredRecord record, List<LogEntry> logged, String hash) {
        if (!hash.equals(NO_TEXT)) {
            entries.add(
                    logged.isEmpty()
                            ? new Entry(1, Change.INSTALLATION, record.createdAt(), hash)
                            : new Entry(
                                    1,
                                    logged.getFirst().actor(),
                                    logged.getFirst().at(),
                                    hash));
        }
    }
}

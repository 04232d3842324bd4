package org.kartotek.sharing.ends;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogEntry;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.audit.effects.ShareEndBatches;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordRows;
import org.kartotek.records.storage.ShareEndWriter;
import org.kartotek.records.storage.StoredGrant;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.store.Clock;
import org.kartotek.store.Sql;

/** The short writes of {@link ShareEndJob}. */
@ApplicationScoped
public class ShareEndSteps {
    private record End(long moment, long share, long record) {}

    private record OpenBatch(long moment, long entry, long loggedThrough) {}

    private static final int AT_A_TIME = 25;
    private static final String FIRST_FEW = " FETCH FIRST " + AT_A_TIME + " ROWS ONLY";
    private static final String DUE_WARNINGS =
            "SELECT ends_at, grant_id, record_id FROM share_end --DERBY-PROPERTIES index=share_end_warn_at\n WHERE warn_at <= ?"
                    + FIRST_FEW;
    private static final String OPEN_BATCH =
            "SELECT ends_at, entry, logged_through FROM share_end_batch WHERE logged_through >= 0 FETCH FIRST ROW ONLY";

    @Inject
    private Sql sql;

    @Inject
    private Clock clock;

    @Inject
    private ChangeLog log;

    @Inject
    private RecordRepository repository;

    @Inject
    private ShareEndWriter writer;

    @Inject
    private Event<RecordEvent> events;

    /** As any read, this also ends what is due on a server that nobody is using. */
    @Reads
    @Transactional
    boolean hasWork() {
        return sql.queryLong(OPEN_BATCH, List.of()) > 0 || !dueWarnings().isEmpty();
    }

    @Writes
    @Transactional
    void step() {
        List<OpenBatch> open = new ArrayList<>();
        sql.forEachRow(
                OPEN_BATCH, List.of(), row -> open.add(new OpenBatch(row.getLong(1), row.getLong(2), row.getLong(3))));
        if (open.isEmpty()) {
            warn();
        } else {
            OpenBatch batch = open.getFirst();
            logEnds(batch.moment(), log.entry(batch.entry()).orElseThrow(), batch.loggedThrough());
        }
    }

    private void logEnds(long moment, LogEntry batch, long loggedThrough) {
        List<End> ends = find(
                "SELECT ends_at, grant_id, record_id" + ShareEndBatches.ENDS_IN_ORDER
                        + " WHERE ends_at = ? AND grant_id > ? ORDER BY ends_at, grant_id" + FIRST_FEW,
                List.of(moment, loggedThrough));
        forEachShare(ends, (record, share) -> writer.logEndInBatch(batch, record, share));
        if (ends.size() < AT_A_TIME) {
            sql.update("UPDATE share_end_batch SET logged_through = NULL WHERE ends_at = ?", List.of(moment));
        } else {
            sql.update(
                    "UPDATE share_end_batch SET logged_through = ? WHERE ends_at = ?",
                    List.of(ends.getLast().share(), moment));
        }
    }

    private void warn() {
        List<End> ends = dueWarnings();
        forEachShare(ends, (record, share) -> {
            // It can have ended in a batch while no server ran.
            if (share.isLive()) {
                writer.logWarning(record, share);
                events.fire(new RecordEvent(
                        RecordEvent.Kind.ENDING,
                        record.id(),
                        share.grant().party(),
                        Change.INSTALLATION,
                        share.origin().id()));
            }
        });
        sql.updateAll(ends.stream()
                .map(end -> new Sql.Update(
                        "UPDATE share_end SET warn_at = NULL WHERE ends_at = ? AND grant_id = ?",
                        List.of(end.moment(), end.share())))
                .toList());
    }

    private List<End> dueWarnings() {
        return find(DUE_WARNINGS, List.of(clock.now().toEpochMilli()));
    }

    private List<End> find(String query, List<Long> values) {
        List<End> ends = new ArrayList<>();
        sql.forEachRow(query, values, row -> ends.add(new End(row.getLong(1), row.getLong(2), row.getLong(3))));
        return ends;
    }

    private void forEachShare(List<End> ends, BiConsumer<StoredRecord, StoredGrant> action) {
        Set<Long> wanted = ends.stream().map(End::share).collect(Collectors.toSet());
        for (RecordRows rows :
                repository.rows(ends.stream().map(End::record).distinct().toList())) {
            rows.grants().stream()
                    .filter(share -> wanted.contains(share.origin().id()))
                    .forEach(share -> action.accept(rows.record(), share));
        }
    }
}

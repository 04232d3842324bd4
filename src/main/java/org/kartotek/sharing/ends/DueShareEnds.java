package org.kartotek.sharing.ends;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.kartotek.access.Channel;
import org.kartotek.access.Reason;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.due.DueSource;
import org.kartotek.audit.effects.ShareEndBatches;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordRows;
import org.kartotek.records.storage.ShareEndWriter;
import org.kartotek.records.storage.StoredGrant;
import org.kartotek.store.EntityLoader;
import org.kartotek.store.Sql;

/** Ends the shares whose moment has come. Requests wait for this, so many at one moment take a single entry. */
@ApplicationScoped
public class DueShareEnds implements DueSource {

    @Inject
    private Sql sql;

    @Inject
    private ChangeLog log;

    @Inject
    private ShareEndBatches batches;

    @Inject
    private RecordRepository repository;

    @Inject
    private ShareEndWriter writer;

    @Override
    public String nextDueColumn() {
        return "next_share_end";
    }

    @Override
    public void applyDue(long moment) {
        if (sql.queryLong("SELECT next_share_end FROM change_head WHERE id = 1", List.of()) != moment) {
            return;
        }
        List<Long> first = new ArrayList<>();
        sql.forEachRow(
                "SELECT record_id" + ShareEndBatches.ENDS_IN_ORDER + " WHERE ends_at = ? FETCH FIRST "
                        + (ShareEndBatches.MOST_WITHOUT_BATCH + 1) + " ROWS ONLY",
                List.of(moment),
                row -> first.add(row.getLong(1)));
        if (first.size() <= ShareEndBatches.MOST_WITHOUT_BATCH) {
            endEach(first.stream().distinct().toList(), moment, share -> true);
        } else {
            // An approval is cancelled with its step, and that cannot be left for later.
            endEach(
                    EntityLoader.listOf(batches.records(moment, Channel.APPROVAL)),
                    moment,
                    share -> share.grant().reason() == Reason.APPROVAL);
            long entry = log.change()
                    .log(
                            Change.INSTALLATION,
                            Action.SHARES_ENDED,
                            LogTarget.authority(null),
                            new Differences().set("until", Instant.ofEpochMilli(moment)));
            sql.update(
                    "INSERT INTO share_end_batch (ends_at, entry, logged_through) VALUES (?, ?, 0)",
                    List.of(moment, entry));
        }
        long next = sql.queryLong(
                "SELECT ends_at" + ShareEndBatches.ENDS_IN_ORDER
                        + " WHERE ends_at > ? ORDER BY ends_at FETCH FIRST ROW ONLY",
                List.of(moment));
        sql.update("UPDATE change_head SET next_share_end = NULLIF(CAST(? AS BIGINT), 0) WHERE id = 1", List.of(next));
    }

    private void endEach(List<Long> records, long moment, Predicate<StoredGrant> wanted) {
        if (records.isEmpty()) {
            return;
        }
        Instant until = Instant.ofEpochMilli(moment);
        for (RecordRows rows : repository.rows(records)) {
            for (StoredGrant share : rows.grants()) {
                if (share.isLive() && until.equals(share.until()) && wanted.test(share)) {
                    writer.end(rows.record(), share);
                }
            }
        }
    }
}

package org.kartotek.audit.effects;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.kartotek.access.Channel;
import org.kartotek.store.Sql;

/**
 * The moments at which many shares ended with one entry in the change log. From that entry on they count as ended, and
 * their own rows and entries follow in the background.
 */
@ApplicationScoped
public class ShareEndBatches {
    /** Up to this many shares that end together get their own rows and entries at once, and make no batch. */
    public static final int MOST_WITHOUT_BATCH = 10;

    /** The hint keeps Derby from scanning the table, which PostgreSQL reads as a comment. */
    public static final String ENDS_IN_ORDER = " FROM share_end --DERBY-PROPERTIES constraint=share_end_key\n";

    private final Map<Long, Long> committedEntries = new ConcurrentHashMap<>();

    @Inject
    private Sql sql;

    /** The entry with which the shares of that moment ended, or 0. A write may be rolled back, so it must not {@code remember}. */
    public long entryAt(long moment, boolean remember) {
        Long known = committedEntries.get(moment);
        if (known != null) {
            return known;
        }
        long entry = sql.queryLong("SELECT entry FROM share_end_batch WHERE ends_at = ?", List.of(moment));
        if (entry > 0 && remember) {
            committedEntries.put(moment, entry);
        }
        return entry;
    }

    public long momentOf(long entry) {
        return sql.queryLong("SELECT ends_at FROM share_end_batch WHERE entry = ?", List.of(entry));
    }

    /** The records with a share that ends, or ended in a batch, at that moment. */
    public BitSet records(long moment) {
        BitSet ids = new BitSet();
        sql.forEachRow(
                "SELECT record_id" + ENDS_IN_ORDER + " WHERE ends_at = ?",
                List.of(moment),
                row -> ids.set(row.getInt(1)));
        return ids;
    }

    /** As {@link #records(long)}, for the shares of one channel. */
    public BitSet records(long moment, Channel channel) {
        BitSet ids = new BitSet();
        sql.forEachRow(
                "SELECT record_id FROM share_end --DERBY-PROPERTIES index=share_end_reason\n WHERE reason = ? AND ends_at = ?",
                List.of(channel.reason().name(), moment),
                row -> ids.set(row.getInt(1)));
        return ids;
    }

    /** The moments in the period, its beginning left out, at which a batch is going to end. */
    public List<Long> comingBetween(Instant after, Instant upTo) {
        List<Long> moments = new ArrayList<>();
        sql.forEachRow(
                "SELECT ends_at" + ENDS_IN_ORDER
                        + " WHERE ends_at > ? AND ends_at <= ? GROUP BY ends_at HAVING COUNT(*) > "
                        + MOST_WITHOUT_BATCH,
                List.of(after.toEpochMilli(), upTo.toEpochMilli()),
                row -> moments.add(row.getLong(1)));
        return moments;
    }
}

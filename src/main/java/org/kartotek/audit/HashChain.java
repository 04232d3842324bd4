package org.kartotek.audit;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.Sha256;

/** The hash chain of the change log. It needs only a connection, so it can be checked while no server runs. */
public final class HashChain {
    /** The faults are in the order of the log, and only the first hundred are named. */
    public record Result(long changes, String headHash, List<String> faults) {
        public boolean intact() {
            return faults.isEmpty();
        }
    }

    private static final int NAMED_FAULTS = 100;
    static final String COLUMNS =
            "id, trail_number, made_at, actor, action, authority, record_id, case_id, subject, details";
    private static final int HASHED = COLUMNS.split(",", -1).length;

    private final List<String> faults = new ArrayList<>();
    private long last;
    private String lastHash = "";

    private HashChain() {}

    /** The values are those of {@link #COLUMNS}. */
    static String hashOf(String previousHash, @Nullable Object... values) {
        return Sha256.of(Stream.concat(
                        Stream.of(previousHash), Arrays.stream(values).map(value -> Objects.toString(value, "")))
                .toArray(String[]::new));
    }

    /**
     * Checks the whole chain. A head hash that was kept elsewhere must still be in it, which shows that nothing before
     * that entry was rewritten.
     */
    public static Result verify(Connection connection, @Nullable String keptHash, Progress progress)
            throws SQLException {
        return verify(connection, keptHash, progress, 0);
    }

    /** For a longer check, whose progress has that many steps after the chain's. */
    public static Result verify(Connection connection, @Nullable String keptHash, Progress progress, long laterSteps)
            throws SQLException {
        Map.Entry<Long, String> head = TrailSql.query(
                connection,
                "SELECT last_change, hash FROM change_head",
                List.of(),
                row -> row.next() ? Map.entry(row.getLong(1), row.getString(2)) : Map.entry(0L, ""));
        progress.setTotal(head.getKey() + laterSteps);
        HashChain chain = new HashChain();
        boolean keptFound = TrailSql.query(
                connection,
                "SELECT " + COLUMNS + ", hash FROM change_log WHERE id <= ? ORDER BY id",
                List.of(head.getKey()),
                rows -> {
                    boolean found = false;
                    while (rows.next()) {
                        chain.checkEntry(rows);
                        found |= keptHash != null && chain.lastHash.equalsIgnoreCase(keptHash.strip());
                        progress.advance(1);
                        progress.checkCancelled();
                    }
                    return found;
                });
        if (chain.checkNoGapBefore(head.getKey() + 1) && !chain.lastHash.equals(head.getValue())) {
            chain.addFault("altered", head.getKey());
        }
        // Entries beyond the head are a fault only if the head has not moved since, as it does when someone writes.
        List<Long> last = List.of(head.getKey());
        if (TrailSql.query(connection, "SELECT id FROM change_log WHERE id > ?", last, ResultSet::next)
                && TrailSql.query(
                        connection, "SELECT id FROM change_head WHERE last_change = ?", last, ResultSet::next)) {
            chain.addFault("beyondHead", head.getKey());
        }
        if (keptHash != null && !keptFound) {
            chain.faults.add(Messages.text("chain.keptHashMissing"));
        }
        return new Result(head.getKey(), head.getValue(), List.copyOf(chain.faults));
    }

    private void checkEntry(ResultSet row) throws SQLException {
        long id = row.getLong(1);
        @Nullable Object[] values = new Object[HASHED];
        for (int column = 0; column < HASHED; column++) {
            values[column] = row.getString(column + 1);
        }
        String stored = row.getString("hash");
        // The entry after a gap cannot be checked, since its hash covers the missing one's.
        if (checkNoGapBefore(id) && !stored.equals(hashOf(lastHash, values))) {
            addFault("altered", id);
        }
        last = id;
        lastHash = stored;
    }

    /** Reports the entries that are missing before this one, and returns true if there are none. */
    private boolean checkNoGapBefore(long id) {
        LongStream.range(last + 1, id).limit(NAMED_FAULTS).forEach(missing -> addFault("missing", missing));
        return id == last + 1;
    }

    private void addFault(String kind, long id) {
        if (faults.size() < NAMED_FAULTS) {
            faults.add(Messages.text("chain." + kind, Long.toString(id)));
        }
    }
}

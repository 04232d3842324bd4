package org.kartotek.evidence.tables;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads the logs oldest first. Their indexes run newest first, and Derby cannot read one backwards, so it gets short ranges to sort. */
public final class TrailRanges {
    public static final String NUMBER = "trail_number";
    public static final String READS = Tables.byIndex("read_log", "read_log_trail");
    public static final String CHANGES = Tables.byIndex("change_log", "change_log_trail");

    /** Takes the number after which a range begins, and its last. */
    public static final String IN_RANGE = "WHERE trail_number > ? AND trail_number <= ?";

    private TrailRanges() {}

    /** The first rows that the queries find together. Each query has {@link #IN_RANGE}, and then takes the values. */
    public static List<Row> first(Tables tables, List<String> queries, List<?> values, long after, long upTo, int limit)
            throws SQLException {
        List<Row> found = new ArrayList<>();
        long from = after;
        long length = limit;
        while (from < upTo && found.size() < limit) {
            length = Math.min(length, upTo - from);
            List<Object> all = new ArrayList<>(List.of(from, from + length));
            all.addAll(values);
            for (String query : queries) {
                tables.forEach(query + " ORDER BY trail_number FETCH FIRST " + limit + " ROWS ONLY", all, found::add);
            }
            from += length;
            length += Math.min(length, Long.MAX_VALUE - length);
        }
        return found.stream()
                .sorted(Comparator.comparingLong(row -> row.number(NUMBER)))
                .limit(limit)
                .toList();
    }
}

package org.kartotek.evidence.comparison;

import java.sql.SQLException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.kartotek.common.JobPace;
import org.kartotek.common.Progress;
import org.kartotek.evidence.tables.LoggedChange;
import org.kartotek.evidence.tables.Row;
import org.kartotek.evidence.tables.Tables;

/** Goes through the ids of a large table and of its log entries, so that only one batch is ever in memory. */
final class Batches {
    /** A table, with the hint for its index, and the column that has the id. */
    record Source(String table, String column) {}

    /** The ids from {@code first} to {@code last}. */
    record Batch(Tables tables, long first, long last) {
        /** The rows of each id, in no order. */
        Map<Long, List<Row>> rows(Source source) throws SQLException {
            return rows(source, "");
        }

        /** The entries of each id that meet the condition, oldest first. */
        Map<Long, List<LoggedChange>> changes(Source log, String condition) throws SQLException {
            Map<Long, List<LoggedChange>> changes = new HashMap<>();
            rows(log, condition)
                    .forEach((id, rows) -> changes.put(
                            id,
                            rows.stream()
                                    .map(LoggedChange::of)
                                    .sorted(Comparator.comparingLong(LoggedChange::id))
                                    .toList()));
            return changes;
        }

        private Map<Long, List<Row>> rows(Source source, String condition) throws SQLException {
            String query =
                    "SELECT * FROM " + source.table() + " WHERE " + source.column() + " BETWEEN ? AND ?" + condition;
            return tables.list(query, first, last).stream()
                    .collect(Collectors.groupingBy(row -> row.number(source.column())));
        }
    }

    private static final int SIZE = 500;

    private Batches() {}

    /** Each batch begins at an id that one of the sources has, so a row with a far-off id costs one batch. */
    static void forEach(Tables tables, List<Source> sources, Progress progress, Tables.Reader<Batch> reader)
            throws SQLException {
        OptionalLong next = lowestFrom(tables, sources, Long.MIN_VALUE);
        while (next.isPresent()) {
            long first = next.getAsLong();
            long last = first > Long.MAX_VALUE - SIZE ? Long.MAX_VALUE : first + SIZE - 1;
            reader.read(new Batch(tables, first, last));
            progress.checkCancelled();
            JobPace.giveWay();
            next = last == Long.MAX_VALUE ? OptionalLong.empty() : lowestFrom(tables, sources, last + 1);
        }
    }

    private static OptionalLong lowestFrom(Tables tables, List<Source> sources, long from) throws SQLException {
        LongStream.Builder lowest = LongStream.builder();
        for (Source source : sources) {
            String column = source.column();
            tables.forEach(
                    "SELECT " + column + " FROM " + source.table() + " WHERE " + column + " >= ? ORDER BY " + column
                            + " FETCH FIRST 1 ROW ONLY",
                    List.of(from),
                    row -> lowest.add(row.number(column)));
        }
        return lowest.build().min();
    }
}

package org.kartotek.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.store.Sql;

/** Reads the change log and the read log as one trail, without checking access. */
@ApplicationScoped
public class TrailReader {
    /** How often someone has viewed a record or downloaded from it. */
    public record Use(long times, Instant last) {}

    /** How often one user viewed one record, and downloaded from it. */
    public record Openings(long recordId, String username, long views, long downloads) {}

    /** A view or a download. Downloads of the same version of a file have the same {@code details}. */
    public record Opening(
            Instant at, String username, int recordId, boolean isDownload, boolean restricted, String details) {}

    private static final String OPENINGS =
            "action IN ('%s', '%s')".formatted(ReadAction.RECORD_VIEWED.key(), ReadAction.DOCUMENT_DOWNLOADED.key());
    private static final String SELECT_OPENINGS =
            "SELECT made_at, actor, record_id, action, restricted, details FROM read_log";
    private static final int IDS_AT_A_TIME = 250;
    private static final int RECENT_ENTRIES = 2_000;

    @Inject
    private TrailSql sql;

    /** Newest first. */
    public PagedSource<TrailEntry> entries(TrailFilter filter) {
        long total = Stream.of("change_log", "read_log")
                .mapToLong(table -> count(table, filter))
                .sum();
        return paging -> {
            String after = paging.position();
            List<Object> values = filter.values(
                    after == null ? Long.MAX_VALUE : Input.id(after).orElseThrow(Paging::badCursor));
            String rest = filter.where() + " AND trail_number < ? ORDER BY trail_number DESC";
            List<TrailEntry> found = sql.streaming(connection -> TrailSql.query(
                    connection,
                    TrailEntry.SELECT_CHANGES + rest,
                    values,
                    changes -> TrailSql.query(
                            connection,
                            TrailEntry.SELECT_READS + rest,
                            values,
                            reads -> merge(filter, changes, reads, paging.offset(), paging.limit() + 1))));
            return Page.first(total, found, paging, entry -> Long.toString(entry.number()));
        };
    }

    /** Draws from the views and downloads of records that were restricted at the time, by reservoir sampling. */
    public List<TrailEntry> sample(TrailFilter filter, int size, long seed) {
        Random random = new Random(seed);
        return sql.query(
                TrailEntry.SELECT_READS + filter.where() + " AND restricted AND " + OPENINGS
                        + " ORDER BY trail_number DESC",
                filter.values(),
                rows -> {
                    List<TrailEntry> drawn = new ArrayList<>();
                    for (long seen = 1; filter.next(rows); seen++) {
                        long place = random.nextLong(seen);
                        if (drawn.size() < size) {
                            drawn.add(TrailEntry.of(rows, false));
                        } else if (place < size) {
                            drawn.set((int) place, TrailEntry.of(rows, false));
                        }
                    }
                    return drawn;
                });
    }

    /** How often each user has opened these records up to that moment, by record and then username. */
    public Map<Long, Map<String, Use>> uses(List<Long> recordIds, Instant until) {
        Map<Long, Map<String, Use>> uses = new HashMap<>();
        forEachRowOf(
                recordIds,
                "record_id, actor, COUNT(*), MAX(made_at)",
                "made_at <= ? GROUP BY record_id, actor",
                List.of(until.toEpochMilli()),
                row -> uses.computeIfAbsent(row.getLong(1), id -> new HashMap<>())
                        .put(row.getString(2), new Use(row.getLong(3), Instant.ofEpochMilli(row.getLong(4)))));
        return uses;
    }

    /** The views and downloads of these records in that time. With a case, only those made while the record was on it. */
    public List<Openings> openings(List<Long> recordIds, Instant from, Instant until, @Nullable Long caseId) {
        List<Openings> found = new ArrayList<>();
        forEachRowOf(
                recordIds,
                "record_id, actor, action, case_id, COUNT(*)",
                "made_at BETWEEN ? AND ? GROUP BY record_id, actor, action, case_id",
                List.of(from.toEpochMilli(), until.toEpochMilli()),
                row -> {
                    if (caseId == null || caseId == row.getLong(4)) {
                        long views = row.getString(3).equals(ReadAction.RECORD_VIEWED.key()) ? row.getLong(5) : 0;
                        found.add(new Openings(row.getLong(1), row.getString(2), views, row.getLong(5) - views));
                    }
                });
        return found;
    }

    /** How often each user viewed the case itself in that time. */
    public Map<String, Long> caseViews(long caseId, Instant from, Instant until) {
        Map<String, Long> views = new HashMap<>();
        sql.forEachRow(
                "SELECT actor, COUNT(*) FROM read_log --DERBY-PROPERTIES index=read_log_recent\n WHERE made_at BETWEEN ? AND ? AND action = ? AND case_id = ? GROUP BY actor",
                List.of(from.toEpochMilli(), until.toEpochMilli(), ReadAction.CASE_VIEWED.key(), caseId),
                row -> views.put(row.getString(1), row.getLong(2)));
        return views;
    }

    /** The views and downloads in that time of records that were restricted then, in no order. */
    public void forEachRestrictedOpening(Instant from, Instant before, Consumer<Opening> action) {
        sql.query(
                SELECT_OPENINGS
                        + " --DERBY-PROPERTIES index=read_log_recent\n WHERE made_at >= ? AND made_at < ? AND restricted AND "
                        + OPENINGS,
                List.of(from.toEpochMilli(), before.toEpochMilli()),
                rows -> {
                    while (rows.next()) {
                        action.accept(opening(rows));
                    }
                    return true;
                });
    }

    /** The user's views and downloads, from the latest back to that moment. Their earlier entries are not read. */
    public void forEachOpeningBy(String username, Instant from, Consumer<Opening> action) {
        sql.query(
                SELECT_OPENINGS + " --DERBY-PROPERTIES index=read_log_actor\n WHERE actor = ? AND " + OPENINGS
                        + " ORDER BY actor, trail_number DESC",
                List.of(username),
                rows -> {
                    while (rows.next() && rows.getLong(1) >= from.toEpochMilli()) {
                        action.accept(opening(rows));
                    }
                    return true;
                });
    }

    /** Who viewed each record or downloaded from it in that time. */
    public Map<Integer, Set<String>> openersByRecord(Instant from, Instant until) {
        return sql.query(
                "SELECT record_id, actor FROM read_log --DERBY-PROPERTIES index=read_log_recent\n WHERE made_at BETWEEN ? AND ? AND "
                        + OPENINGS,
                List.of(from.toEpochMilli(), until.toEpochMilli()),
                rows -> {
                    Map<Integer, Set<String>> openers = new HashMap<>();
                    while (rows.next()) {
                        openers.computeIfAbsent(rows.getInt(1), id -> new HashSet<>(2))
                                .add(rows.getString(2));
                    }
                    return openers;
                });
    }

    /** The records that the user has viewed, latest first. */
    public List<Long> recentlyViewed(String username, int limit) {
        return sql.query(
                "SELECT record_id FROM read_log --DERBY-PROPERTIES index=read_log_actor\n WHERE actor = ? AND action = ? ORDER BY actor, trail_number DESC",
                List.of(username, ReadAction.RECORD_VIEWED.key()),
                rows -> {
                    Set<Long> ids = new LinkedHashSet<>();
                    while (ids.size() < limit && rows.next()) {
                        ids.add(rows.getLong(1));
                    }
                    return List.copyOf(ids);
                });
    }

    /** The cases that the user has viewed, latest first. Only their latest entries are read, since they may have viewed none. */
    public List<Long> recentlyViewedCases(String username, int limit) {
        return sql.query(
                "SELECT action, case_id FROM read_log --DERBY-PROPERTIES index=read_log_actor\n WHERE actor = ? ORDER BY actor, trail_number DESC FETCH FIRST "
                        + RECENT_ENTRIES + " ROWS ONLY",
                List.of(username),
                rows -> {
                    Set<Long> ids = new LinkedHashSet<>();
                    while (ids.size() < limit && rows.next()) {
                        if (rows.getString(1).equals(ReadAction.CASE_VIEWED.key())) {
                            ids.add(rows.getLong(2));
                        }
                    }
                    return List.copyOf(ids);
                });
    }

    public HashChain.Result verify(@Nullable String keptHash, Progress progress) {
        return sql.streaming(connection -> HashChain.verify(connection, keptHash, progress));
    }

    /** Runs a query on the views and downloads of these records, for some of the records at a time. */
    private void forEachRowOf(
            List<Long> recordIds, String columns, String rest, List<Long> restValues, Sql.RowReader reader) {
        int size = recordIds.size() == 1 ? 1 : IDS_AT_A_TIME;
        String query =
                "SELECT %s FROM read_log --DERBY-PROPERTIES index=read_log_record\n WHERE record_id IN (%s) AND %s AND %s"
                        .formatted(columns, String.join(",", Collections.nCopies(size, "?")), OPENINGS, rest);
        for (int start = 0; start < recordIds.size(); start += size) {
            // The list is filled up by repeating its last id, which keeps the statement in the database's cache.
            Stream<Long> ids = IntStream.range(start, start + size)
                    .mapToObj(i -> recordIds.get(Math.min(i, recordIds.size() - 1)));
            sql.query(query, Stream.concat(ids, restValues.stream()).toList(), rows -> {
                while (rows.next()) {
                    reader.read(rows);
                }
                return true;
            });
        }
    }

    private static Opening opening(ResultSet row) throws SQLException {
        return new Opening(
                Instant.ofEpochMilli(row.getLong(1)),
                row.getString(2),
                row.getInt(3),
                row.getString(4).equals(ReadAction.DOCUMENT_DOWNLOADED.key()),
                row.getBoolean(5),
                row.getString(6));
    }

    private long count(String table, TrailFilter filter) {
        if (!filter.testsRows()) {
            return sql.number("SELECT COUNT(*) FROM " + table + filter.where(), filter.values());
        }
        return sql.query("SELECT record_id FROM " + table + filter.where(), filter.values(), rows -> {
            long count = 0;
            while (filter.next(rows)) {
                count++;
            }
            return count;
        });
    }

    private static List<TrailEntry> merge(TrailFilter filter, ResultSet changes, ResultSet reads, int skip, int limit)
            throws SQLException {
        List<TrailEntry> entries = new ArrayList<>();
        long change = nextNumber(filter, changes);
        long read = nextNumber(filter, reads);
        for (long place = 0; entries.size() < limit && (change > 0 || read > 0); place++) {
            boolean isChange = change > read;
            if (place >= skip) {
                entries.add(TrailEntry.of(isChange ? changes : reads, isChange));
            }
            if (isChange) {
                change = nextNumber(filter, changes);
            } else {
                read = nextNumber(filter, reads);
            }
        }
        return entries;
    }

    private static long nextNumber(TrailFilter filter, ResultSet rows) throws SQLException {
        return filter.next(rows) ? rows.getLong("trail_number") : 0;
    }
}

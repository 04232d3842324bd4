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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;

/** Reads the change log and the read log as one trail, without checking access. */
@ApplicationScoped
public class TrailReader {
    /** How often someone has viewed a record or downloaded from it. */
    public record Use(long times, Instant last) {}

    private static final String OPENINGS =
            "action IN ('%s', '%s')".formatted(ReadAction.RECORD_VIEWED.key(), ReadAction.DOCUMENT_DOWNLOADED.key());
    private static final int IDS_AT_A_TIME = 250;
    private static final int RECENT_ENTRIES = 2_000;

    @Inject
    private TrailSql sql;

    /** Newest first. */
    public PagedSource<TrailEntry> entries(TrailFilter filter) {
        long total = Stream.of("change_log", "read_log")
                .mapToLong(table -> sql.number("SELECT COUNT(*) FROM " + table + filter.where(), filter.values()))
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
                            reads -> merge(changes, reads, paging.offset(), paging.limit() + 1))));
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
                    for (long seen = 1; rows.next(); seen++) {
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
        int size = recordIds.size() == 1 ? 1 : IDS_AT_A_TIME;
        String query =
                "SELECT record_id, actor, COUNT(*), MAX(made_at) FROM read_log --DERBY-PROPERTIES index=read_log_record\n WHERE record_id IN (%s) AND made_at <= ? AND %s GROUP BY record_id, actor"
                        .formatted(String.join(",", Collections.nCopies(size, "?")), OPENINGS);
        for (int start = 0; start < recordIds.size(); start += size) {
            // The list is filled up by repeating its last id, which keeps the statement in the database's cache.
            List<Long> values = Stream.concat(
                            IntStream.range(start, start + size)
                                    .mapToObj(i -> recordIds.get(Math.min(i, recordIds.size() - 1))),
                            Stream.of(until.toEpochMilli()))
                    .toList();
            sql.query(query, values, rows -> {
                while (rows.next()) {
                    uses.computeIfAbsent(rows.getLong(1), id -> new HashMap<>())
                            .put(rows.getString(2), new Use(rows.getLong(3), Instant.ofEpochMilli(rows.getLong(4))));
                }
                return uses;
            });
        }
        return uses;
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

    private static List<TrailEntry> merge(ResultSet changes, ResultSet reads, int skip, int limit) throws SQLException {
        List<TrailEntry> entries = new ArrayList<>();
        long change = nextNumber(changes);
        long read = nextNumber(reads);
        for (long place = 0; entries.size() < limit && (change > 0 || read > 0); place++) {
            boolean isChange = change > read;
            if (place >= skip) {
                entries.add(TrailEntry.of(isChange ? changes : reads, isChange));
            }
            if (isChange) {
                change = nextNumber(changes);
            } else {
                read = nextNumber(reads);
            }
        }
        return entries;
    }

    private static long nextNumber(ResultSet rows) throws SQLException {
        return rows.next() ? rows.getLong("trail_number") : 0;
    }
}

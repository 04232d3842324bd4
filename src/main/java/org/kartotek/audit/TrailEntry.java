package org.kartotek.audit;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry of either log, as stored. Its differences may hold content, and must be masked before they are shown.
 *
 * @param change its number in the hash chain, if it is a change
 */
public record TrailEntry(
        long number,
        @Nullable Long change,
        Instant at,
        String actor,
        String action,
        @Nullable Long recordId,
        @Nullable Long caseId,
        @Nullable String subject,
        List<Differences.Difference> differences) {
    static final String SELECT_CHANGES =
            "SELECT trail_number, made_at, actor, action, record_id, case_id, details, id, subject FROM change_log";
    static final String SELECT_READS =
            "SELECT trail_number, made_at, actor, action, record_id, case_id, details FROM read_log";

    static TrailEntry of(ResultSet row, boolean isChange) throws SQLException {
        return new TrailEntry(
                row.getLong("trail_number"),
                isChange ? row.getLong("id") : null,
                Instant.ofEpochMilli(row.getLong("made_at")),
                row.getString("actor"),
                row.getString("action"),
                row.getObject("record_id", Long.class),
                row.getObject("case_id", Long.class),
                isChange ? row.getString("subject") : null,
                Differences.fromJson(row.getString("details")));
    }
}

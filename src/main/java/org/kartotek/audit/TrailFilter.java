package org.kartotek.audit;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;

/** Conditions on the columns that both logs have. The server's own reading of attachments is left out. */
public final class TrailFilter {
    private final List<String> conditions = new ArrayList<>(
            List.of("action NOT IN ('%s', '%s')".formatted(Action.TEXT_EXTRACTED.key(), Action.READS_SEALED.key())));
    private final List<Object> values = new ArrayList<>();
    private @Nullable BitSet records;

    /** Changes to the installation's settings are shown to every authority. */
    public void authority(String key) {
        add("(authority = ? OR (authority IS NULL AND action = '" + Action.SETTINGS_CHANGED.key() + "'))", key);
    }

    public void actor(String username) {
        add("actor = ?", username);
    }

    public void action(Keyed action) {
        add("action = ?", action.key());
    }

    public void record(long id) {
        add("record_id = ?", id);
    }

    /** Keeps only the entries about these records. They are too many for a statement, so each row is tested. */
    public void records(BitSet ids) {
        records = ids;
        conditions.add("record_id IS NOT NULL");
    }

    public void from(Instant moment) {
        add("made_at >= ?", moment.toEpochMilli());
    }

    public void until(Instant moment) {
        add("made_at <= ?", moment.toEpochMilli());
    }

    boolean testsRows() {
        return records != null;
    }

    /** Moves on to the next row that is wanted, and returns false at the end. */
    boolean next(ResultSet rows) throws SQLException {
        while (rows.next()) {
            if (records == null || records.get(rows.getInt("record_id"))) {
                return true;
            }
        }
        return false;
    }

    String where() {
        return " WHERE " + String.join(" AND ", conditions);
    }

    List<Object> values(Object... more) {
        return Stream.concat(values.stream(), Stream.of(more)).toList();
    }

    private void add(String condition, Object value) {
        conditions.add(condition);
        values.add(value);
    }
}

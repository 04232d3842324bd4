package org.kartotek.audit;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kartotek.access.Keyed;

/** Conditions on the columns that both logs have. The server's own reading of attachments is left out. */
public final class TrailFilter {
    private final List<String> conditions = new ArrayList<>(List.of("action <> '" + Action.TEXT_EXTRACTED.key() + "'"));
    private final List<Object> values = new ArrayList<>();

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

    public void from(Instant moment) {
        add("made_at >= ?", moment.toEpochMilli());
    }

    public void until(Instant moment) {
        add("made_at <= ?", moment.toEpochMilli());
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

package org.kartotek.workspace;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Keyed;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.input.Value;
import org.kartotek.records.AccessGuard;
import org.kartotek.store.Sql;

/** The caller's own columns, sort orders and shortcuts. They alter no access, and so are not logged. */
@Stateless
public class PreferenceService {

    private record Order(String name) implements Keyed {}

    private static final List<Order> ORDERS = Stream.of("number", "title", "date", "deadline", "status", "level")
            .flatMap(column -> Stream.of(new Order(column), new Order("-" + column)))
            .toList();

    @Inject
    private AccessGuard guard;

    @Inject
    private Sql sql;

    @Reads
    public Preferences get(Caller caller) {
        Map<String, String> stored = new HashMap<>();
        sql.forEachRow(
                "SELECT name, content FROM preference WHERE username = ?",
                List.of(guard.viewer(caller).username()),
                row -> stored.put(row.getString(1), row.getString(2)));
        return Preferences.of(stored);
    }

    @Writes
    public Preferences change(Caller caller, PreferencesChange change) {
        String username = guard.viewer(caller).username();
        change.refuseUnknownFields();
        store(
                username,
                change.recordColumns(),
                () -> keys(change.recordColumns().required()));
        store(
                username,
                change.recordSort(),
                () -> change.recordSort().oneOf(ORDERS).key());
        store(username, change.caseColumns(), () -> keys(change.caseColumns().required()));
        store(username, change.caseSort(), () -> change.caseSort().oneOf(ORDERS).key());
        store(username, change.shortcuts(), () -> change.shortcuts().required().toString());
        return get(caller);
    }

    private void store(String username, Value<?> field, Supplier<String> text) {
        if (field.isGiven()) {
            sql.update("DELETE FROM preference WHERE username = ? AND name = ?", List.of(username, field.name()));
        }
        if (field.hasValue()) {
            sql.update("INSERT INTO preference VALUES (?, ?, ?)", List.of(username, field.name(), text.get()));
        }
    }

    private static String keys(List<? extends Keyed> columns) {
        return columns.stream().map(Keyed::key).collect(Collectors.joining(","));
    }
}

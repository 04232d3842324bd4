package org.kartotek.evidence.tables;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.kartotek.audit.Action;

/** Runs queries on one connection. */
public record Tables(Connection connection) {
    @FunctionalInterface
    public interface Reader<T> {
        void read(T item) throws SQLException;
    }

    /** Makes Derby use that index, which it does not always choose for a range. PostgreSQL takes this for a comment. */
    public static String byIndex(String table, String index) {
        return table + " --DERBY-PROPERTIES index=" + index + "\n";
    }

    /** As {@link #byIndex}, for the index of a key. */
    public static String byKey(String table, String constraint) {
        return table + " --DERBY-PROPERTIES constraint=" + constraint + "\n";
    }

    public void forEach(String query, List<?> values, Reader<Row> reader) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            for (int place = 0; place < values.size(); place++) {
                statement.setObject(place + 1, values.get(place));
            }
            try (ResultSet rows = statement.executeQuery()) {
                read(rows, reader);
            }
        }
    }

    public List<Row> list(String query, Object... values) throws SQLException {
        List<Row> rows = new ArrayList<>();
        forEach(query, List.of(values), rows::add);
        return rows;
    }

    /** For a query of one value, which it must name {@code n}. Is 0 if there is none. */
    public long number(String query, Object... values) throws SQLException {
        List<Row> rows = list(query, values);
        return rows.isEmpty() ? 0 : rows.getFirst().number("n");
    }

    /** Oldest first. Only their numbers are held in memory. */
    public void forEachChange(List<Action> actions, Reader<LoggedChange> reader) throws SQLException {
        LongStream.Builder ids = LongStream.builder();
        for (Action action : actions) {
            forEach(
                    "SELECT id FROM " + byIndex("change_log", "change_log_action") + "WHERE action = ?",
                    List.of(action.key()),
                    row -> ids.add(row.number("id")));
        }
        for (long id : ids.build().sorted().toArray()) {
            forEach("SELECT * FROM change_log WHERE id = ?", List.of(id), row -> reader.read(LoggedChange.of(row)));
        }
    }

    /** A folder that this version has not served yet is still in its earlier format. */
    public boolean hasTable(String name) throws SQLException {
        DatabaseMetaData about = connection.getMetaData();
        String stored = about.storesUpperCaseIdentifiers() ? name.toUpperCase(Locale.ROOT) : name;
        try (ResultSet found = about.getTables(null, connection.getSchema(), stored, new String[] {"TABLE"})) {
            return found.next();
        }
    }

    private static void read(ResultSet rows, Reader<Row> reader) throws SQLException {
        ResultSetMetaData about = rows.getMetaData();
        Map<String, Integer> places = new HashMap<>();
        boolean[] isFlag = new boolean[about.getColumnCount()];
        for (int place = 0; place < isFlag.length; place++) {
            places.put(about.getColumnLabel(place + 1).toLowerCase(Locale.ROOT), place);
            isFlag[place] =
                    about.getColumnType(place + 1) == Types.BOOLEAN || about.getColumnType(place + 1) == Types.BIT;
        }
        while (rows.next()) {
            List<String> values = new ArrayList<>(isFlag.length);
            for (int place = 0; place < isFlag.length; place++) {
                // The two databases spell a truth value differently, and a seal must hold after a move between them.
                values.add(
                        isFlag[place]
                                ? Boolean.toString(rows.getBoolean(place + 1))
                                : Objects.toString(rows.getString(place + 1), ""));
            }
            reader.read(new Row(places, values));
        }
    }
}

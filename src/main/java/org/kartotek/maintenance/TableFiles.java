package org.kartotek.maintenance;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.kartotek.store.Postgres;
import org.postgresql.PGConnection;

/** Writes and reads tables as CSV that is the same for Derby and PostgreSQL. An unquoted empty cell is null. */
final class TableFiles {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180
            .builder()
            .setQuoteMode(QuoteMode.ALL_NON_NULL)
            .setNullString("")
            .get();
    private static final Set<String> NOT_COPIED = Set.of("flyway_schema_history", "document_part");

    private final Connection connection;

    TableFiles(Connection connection) {
        this.connection = connection;
    }

    /** Lists the tables, each after the tables that it refers to. */
    List<String> names() throws SQLException {
        Set<String> ordered = new LinkedHashSet<>();
        for (String table : column(
                connection.getMetaData().getTables(null, connection.getSchema(), "%", new String[] {"TABLE"}),
                "TABLE_NAME")) {
            addAfterReferencedTables(table, ordered);
        }
        return ordered.stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .filter(name -> !NOT_COPIED.contains(name))
                .toList();
    }

    void write(String table, OutputStream out, Runnable afterEachRow) throws SQLException, IOException {
        CSVPrinter csv = new CSVPrinter(
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16), FORMAT);
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT * FROM " + table)) {
            Map<String, Integer> columns = columns(rows);
            List<Integer> types = List.copyOf(columns.values());
            csv.printRecord(columns.keySet());
            while (rows.next()) {
                for (int at = 0; at < types.size(); at++) {
                    String value = isBoolean(types.get(at))
                            ? Boolean.toString(rows.getBoolean(at + 1))
                            : rows.getString(at + 1);
                    csv.print(rows.wasNull() ? null : value);
                }
                csv.println();
                afterEachRow.run();
            }
        }
        csv.flush();
    }

    /** Fills the table from the CSV, replacing any rows that a migration has put there. */
    void read(String table, InputStream in) throws SQLException, IOException {
        Map<String, Integer> types;
        try (Statement statement = connection.createStatement()) {
            // Locking the table saves the memory of one lock for each row.
            statement.execute("LOCK TABLE " + table + " IN EXCLUSIVE MODE");
            statement.execute("DELETE FROM " + table);
            try (ResultSet none = statement.executeQuery("SELECT * FROM " + table)) {
                types = columns(none);
            }
        }
        BufferedReader text = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8), 1 << 16);
        List<String> names =
                List.of(Objects.toString(text.readLine(), "").replace("\"", "").split(",", -1));
        if (names.size() != types.size() || !names.containsAll(types.keySet())) {
            throw new ZipException(table);
        }
        if (Postgres.isUsed()) {
            String copy = "COPY " + table + " (" + String.join(", ", names) + ") FROM STDIN (FORMAT csv)";
            connection.unwrap(PGConnection.class).getCopyAPI().copyIn(copy, text);
        } else {
            Map<String, Integer> inFileOrder = new LinkedHashMap<>();
            names.forEach(name -> inFileOrder.put(name, Objects.requireNonNull(types.get(name))));
            DerbyRows.insert(
                    connection,
                    table,
                    inFileOrder,
                    CSVParser.parse(text, FORMAT).iterator());
        }
    }

    private static boolean isBoolean(int type) {
        return type == Types.BOOLEAN || type == Types.BIT;
    }

    private static Map<String, Integer> columns(ResultSet rows) throws SQLException {
        Map<String, Integer> types = new LinkedHashMap<>();
        for (int place = 1; place <= rows.getMetaData().getColumnCount(); place++) {
            types.put(
                    rows.getMetaData().getColumnName(place).toLowerCase(Locale.ROOT),
                    rows.getMetaData().getColumnType(place));
        }
        return types;
    }

    private void addAfterReferencedTables(String table, Set<String> ordered) throws SQLException {
        if (!ordered.contains(table)) {
            for (String target : column(
                    connection.getMetaData().getImportedKeys(null, connection.getSchema(), table), "PKTABLE_NAME")) {
                if (!target.equals(table)) {
                    addAfterReferencedTables(target, ordered);
                }
            }
            ordered.add(table);
        }
    }

    static List<String> column(ResultSet rows, String name) throws SQLException {
        try (rows) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(name));
            }
            return values;
        }
    }
}

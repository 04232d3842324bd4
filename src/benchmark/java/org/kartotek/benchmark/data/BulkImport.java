package org.kartotek.benchmark.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Collects rows for Derby's bulk import, in one file for each table. */
final class BulkImport {
    /** The tables, in the order that their foreign keys need. */
    private static final List<String> NAMES = List.of(
            "unit",
            "account",
            "account_past",
            "user_set",
            "membership",
            "deputy",
            "credential",
            "token",
            "counter",
            "case_file",
            "record",
            "record_past",
            "record_text",
            "record_grant",
            "attachment",
            "attachment_text",
            "inbox_item",
            "change_log",
            "read_log");

    private final Path folder;
    private final Map<String, Writer> files = new HashMap<>();

    BulkImport(Path folder) throws IOException {
        this.folder = folder;
        for (String name : NAMES) {
            files.put(name, Files.newBufferedWriter(folder.resolve(name + ".csv")));
        }
    }

    void add(String table, Object... values) {
        try {
            files.get(table)
                    .append(Arrays.stream(values).map(BulkImport::cell).collect(Collectors.joining(",", "", "\n")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void loadInto(Connection derby) throws IOException, SQLException {
        try (PreparedStatement load =
                derby.prepareStatement("CALL SYSCS_UTIL.SYSCS_IMPORT_TABLE(NULL, ?, ?, NULL, NULL, 'UTF-8', 0)")) {
            for (String name : NAMES) {
                files.get(name).close();
                Path file = folder.resolve(name + ".csv");
                load.setString(1, name.toUpperCase(Locale.ROOT));
                load.setString(2, file.toString());
                load.execute();
                Files.delete(file);
            }
        }
    }

    private static String cell(Object value) {
        if (value == null || value instanceof Number || value instanceof Boolean) {
            return Objects.toString(value, "");
        }
        return '"' + value.toString().replace("\"", "\"\"") + '"';
    }
}

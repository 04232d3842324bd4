package org.kartotek.maintenance;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the files that the database refers to, by their hashes. */
final class StoredFiles {

    /** These hold sent copies, Word templates and logos. */
    private static final List<String> LETTER_TABLES = List.of("dispatch", "letter_template", "approval_letter");

    private StoredFiles() {}

    static List<String> hashes(Connection connection) throws SQLException {
        return hashesIn(
                connection,
                Stream.concat(Stream.of("attachment", "attachment_past"), LETTER_TABLES.stream())
                        .toList());
    }

    static List<String> ofLetters(Connection connection) throws SQLException {
        return hashesIn(connection, LETTER_TABLES);
    }

    /** A backup is loaded in its own format, which may be older than some of the tables. */
    private static List<String> hashesIn(Connection connection, List<String> tables) throws SQLException {
        String query = new TableFiles(connection)
                .names().stream()
                        .filter(tables::contains)
                        .map(table -> "SELECT sha256 FROM " + table + " WHERE sha256 IS NOT NULL")
                        .collect(Collectors.joining(" UNION "));
        try (Statement statement = connection.createStatement()) {
            return query.isEmpty() ? new ArrayList<>() : TableFiles.column(statement.executeQuery(query), "sha256");
        }
    }
}

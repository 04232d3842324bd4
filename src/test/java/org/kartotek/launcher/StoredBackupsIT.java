package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kartotek.common.Sha256;
import org.kartotek.evidence.FixtureDatabase;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;

/** Each format's backup restores to the rows and files of its data folder, which {@link StoredFormatsIT} serves. */
@OwnServers
class StoredBackupsIT {
    static String[] formats() {
        return new File("src/test/resources/formats").list();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void nothingIsMissingOrAltered(String format, @TempDir Path folder) throws Exception {
        Path backup =
                Path.of("src/test/resources/formats", format, "backup.zip").toAbsolutePath();
        new Jar(folder, Map.of(), "restore", backup.toString()).ends(0);
        Path restored = folder.resolve("kartotek-data");

        try (FixtureDatabase stored = new FixtureDatabase(folder.resolve("stored"), format);
                FixtureDatabase copy = new FixtureDatabase(restored);
                ZipFile zip = new ZipFile(backup.toFile())) {
            List<String> tables = entries(zip, "tables/")
                    .map(name -> name.replace(".csv", ""))
                    .toList();
            assertThat(tables).contains("record", "change_log");
            for (String table : tables) {
                List<String> columns = columns(stored, table);
                assertThat(rows(copy, table, columns)).as(table).isEqualTo(rows(stored, table, columns));
            }
            try (Stream<Path> files = Files.walk(restored.resolve("documents"))) {
                assertThat(files.filter(Files::isRegularFile).map(StoredBackupsIT::hash))
                        .isNotEmpty()
                        .containsExactlyInAnyOrderElementsOf(
                                entries(zip, "documents/").toList());
            }
        }
    }

    private static Stream<String> entries(ZipFile zip, String prefix) {
        return zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()));
    }

    private static List<String> columns(FixtureDatabase database, String table) throws SQLException {
        List<String> names = new ArrayList<>();
        try (ResultSet found =
                database.connection().getMetaData().getColumns(null, null, table.toUpperCase(Locale.ROOT), "%")) {
            while (found.next()) {
                names.add(found.getString("COLUMN_NAME"));
            }
        }
        return names;
    }

    private static List<String> rows(FixtureDatabase database, String table, List<String> columns) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Statement statement = database.connection().createStatement();
                ResultSet found = statement.executeQuery("SELECT " + String.join(", ", columns) + " FROM " + table)) {
            while (found.next()) {
                List<String> cells = new ArrayList<>();
                for (String column : columns) {
                    cells.add(found.getString(column));
                }
                rows.add(cells.toString());
            }
        }
        return rows.stream().sorted().toList();
    }

    private static String hash(Path file) {
        try {
            return HexFormat.of().formatHex(Sha256.digest().digest(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.kartotek.maintenance;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.lucene.util.IOUtils;
import org.kartotek.common.JobPace;
import org.kartotek.common.Progress;
import org.kartotek.store.DatabaseSnapshot;
import org.kartotek.store.DocumentBytes;
import org.kartotek.store.Migrations;

/** Writes all data, as of one moment, into a ZIP. Reads and writes go on meanwhile. */
final class Backup {
    @FunctionalInterface
    interface Source {
        DatabaseSnapshot open() throws IOException, SQLException;
    }

    static final String MANIFEST = "kartotek-backup.properties";

    /** Progress is counted in documents and in the rows of these tables, whose highest id is quick to find. */
    private static final List<String> LARGEST_TABLES = List.of("change_log", "record", "record_grant");

    private Backup() {}

    /** The file appears only when it is whole. Returns the hashes of documents that were missing or altered. */
    static List<String> write(Path target, Source source, Progress progress) throws IOException, SQLException {
        int version = Migrations.current();
        Migrations.requireNotNewer(version);
        // A temporary file is readable by its owner alone.
        Path unfinished = Files.createTempFile(target.toAbsolutePath().getParent(), ".kartotek", ".unfinished");
        try {
            List<String> faulty;
            try (DatabaseSnapshot snapshot = source.open();
                    ZipOutputStream zip =
                            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(unfinished), 1 << 16))) {
                faulty = write(snapshot.connection(), version, zip, progress);
            }
            IOUtils.fsync(unfinished, false);
            Files.move(unfinished, target);
            return faulty;
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    private static List<String> write(Connection connection, int version, ZipOutputStream zip, Progress progress)
            throws IOException, SQLException {
        zip.setLevel(Deflater.BEST_SPEED);
        List<String> hashes;
        try (Statement statement = connection.createStatement()) {
            hashes = StoredFiles.hashes(connection);
            progress.setTotal(hashes.size() + estimateRows(statement));
        }
        TableFiles tables = new TableFiles(connection);
        for (String table : tables.names()) {
            int step = LARGEST_TABLES.contains(table) ? 1 : 0;
            zip.putNextEntry(new ZipEntry("tables/" + table + ".csv"));
            tables.write(table, zip, () -> advance(progress, step));
        }
        List<String> faulty = new ArrayList<>();
        for (String hash : hashes) {
            zip.putNextEntry(new ZipEntry("documents/" + hash));
            if (!DocumentBytes.copy(connection, hash, zip)) {
                faulty.add(hash);
            }
            advance(progress, 1);
        }
        zip.putNextEntry(new ZipEntry(MANIFEST));
        zip.write(("version=" + version + "\nfaultyDocuments=" + String.join(" ", faulty) + "\n")
                .getBytes(StandardCharsets.UTF_8));
        List<String> lost = new ArrayList<>();
        List<String> ofLetters = StoredFiles.ofLetters(connection);
        for (String hash : faulty) {
            if (ofLetters.contains(hash) || isOfVisibleAttachment(connection, hash)) {
                lost.add(hash);
            }
        }
        return lost;
    }

    /** An import that was cancelled since the snapshot has deleted its files. Its rows have a negative "began". */
    private static boolean isOfVisibleAttachment(Connection connection, String hash) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(
                "SELECT 1 FROM attachment WHERE sha256 = ? AND began >= 0 UNION SELECT 1 FROM attachment_past WHERE sha256 = ?")) {
            query.setString(1, hash);
            query.setString(2, hash);
            return query.executeQuery().next();
        }
    }

    private static long estimateRows(Statement statement) throws SQLException {
        long rows = 0;
        for (String table : LARGEST_TABLES) {
            try (ResultSet highest = statement.executeQuery("SELECT MAX(id) FROM " + table)) {
                rows += highest.next() ? highest.getLong(1) : 0;
            }
        }
        return rows;
    }

    private static void advance(Progress progress, int steps) {
        progress.checkCancelled();
        progress.advance(steps);
        JobPace.giveWay();
    }
}

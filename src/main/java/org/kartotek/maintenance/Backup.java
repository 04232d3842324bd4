package org.kartotek.maintenance;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.lucene.util.IOUtils;
import org.kartotek.store.DatabaseSnapshot;
import org.kartotek.store.DocumentBytes;
import org.kartotek.store.Migrations;

/** Writes all data, as of one moment, into a ZIP. Reads and writes go on meanwhile. */
final class Backup {
    static final String MANIFEST = "kartotek-backup.properties";
    static final String HASHES = "SELECT sha256 FROM attachment UNION SELECT sha256 FROM attachment_past";

    private Backup() {}

    /** The file appears only when it is whole. Returns the hashes of documents that were missing or altered. */
    static List<String> write(Path target) throws IOException, SQLException {
        int version = Migrations.current();
        Migrations.requireNotNewer(version);
        // A temporary file is readable by its owner alone.
        Path unfinished = Files.createTempFile(target.toAbsolutePath().getParent(), ".kartotek", ".unfinished");
        try {
            List<String> faulty;
            try (DatabaseSnapshot snapshot = DatabaseSnapshot.take();
                    ZipOutputStream zip =
                            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(unfinished)))) {
                faulty = write(snapshot.connection(), version, zip);
            }
            IOUtils.fsync(unfinished, false);
            Files.move(unfinished, target);
            return faulty;
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    private static List<String> write(Connection connection, int version, ZipOutputStream zip)
            throws IOException, SQLException {
        zip.setLevel(Deflater.BEST_SPEED);
        TableFiles tables = new TableFiles(connection);
        for (String table : tables.names()) {
            zip.putNextEntry(new ZipEntry("tables/" + table + ".csv"));
            tables.write(table, zip);
        }
        List<String> faulty = new ArrayList<>();
        try (Statement statement = connection.createStatement()) {
            for (String hash : TableFiles.column(statement.executeQuery(HASHES), "sha256")) {
                zip.putNextEntry(new ZipEntry("documents/" + hash));
                if (!DocumentBytes.copy(connection, hash, zip)) {
                    faulty.add(hash);
                }
            }
        }
        zip.putNextEntry(new ZipEntry(MANIFEST));
        zip.write(("version=" + version + "\nfaultyDocuments=" + String.join(" ", faulty) + "\n")
                .getBytes(StandardCharsets.UTF_8));
        return faulty;
    }
}

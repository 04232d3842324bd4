package org.kartotek.maintenance;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.lucene.search.TaskExecutor;
import org.apache.lucene.util.IOUtils;
import org.kartotek.audit.HashChain;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;
import org.kartotek.common.input.Input;
import org.kartotek.imports.sheets.Zips;
import org.kartotek.store.ConnectionFactory;
import org.kartotek.store.DocumentBytes;
import org.kartotek.store.InstallationSettings;
import org.kartotek.store.Migrations;
import org.kartotek.store.Postgres;

/** Fills an empty installation from a backup, on either database. The rows go in as one transaction. */
record Restorer(ZipFile zip) {
    /** Each file waits for the disk, and a disk syncs many files together about as fast as one. */
    private static final int FILES_AT_ONCE = 16;

    /** Returns the number of changes in the restored log. */
    long restore() throws IOException, SQLException {
        Properties manifest = new Properties();
        try (InputStream in = content(Backup.MANIFEST)) {
            manifest.load(in);
        }
        int version = Integer.parseInt(manifest.getProperty("version", ""));
        Migrations.requireNotNewer(version);
        requireEmpty(version);
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (InputStream in = content(entry.getName())) {
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
        Migrations.migrateTo(version);
        long changes = load(
                Set.copyOf(List.of(manifest.getProperty("faultyDocuments", "").split(" ", -1))));
        Migrations.migrate();
        return changes;
    }

    /** A restore that was interrupted leaves tables with no rows, and can be run again. */
    private static void requireEmpty(int version) throws SQLException {
        int current = Migrations.current();
        try (Connection connection = new ConnectionFactory().getConnection();
                Statement statement = connection.createStatement()) {
            if (current > version
                    || (current > 0
                            && statement.executeQuery("SELECT 1 FROM account").next())) {
                throw Refusal.conflict("not_empty", ConnectionFactory.location());
            }
        }
    }

    private long load(Set<String> faultyDocuments) throws IOException, SQLException {
        try (Connection connection = new ConnectionFactory().getConnection();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            try {
                TableFiles tables = new TableFiles(connection);
                for (String table : tables.names()) {
                    try (InputStream in = content("tables/" + table + ".csv")) {
                        tables.read(table, in);
                    }
                }
                List<String> hashes = StoredFiles.hashes(connection);
                hashes.removeAll(faultyDocuments);
                loadDocuments(connection, hashes);
                if (tables.names().contains("dispatch")) {
                    // A mail that was queued when the backup was made may have left since, so its sender is asked.
                    statement.execute("UPDATE dispatch SET status = 'SENDING' WHERE status = 'QUEUED'");
                }
                if (Postgres.isUsed()) {
                    statement.execute(
                            "SELECT setval('trail_numbers', GREATEST(1, (SELECT MAX(trail_number) FROM change_log), (SELECT MAX(trail_number) FROM read_log)))");
                }
                HashChain.Result chain = HashChain.verify(connection, null, new Progress());
                if (!chain.intact()) {
                    throw new ZipException(chain.faults().getFirst());
                }
                connection.commit();
                return chain.changes();
            } finally {
                connection.rollback();
            }
        }
    }

    private void loadDocuments(Connection connection, List<String> hashes) throws IOException, SQLException {
        if (Postgres.isUsed()) {
            for (String hash : hashes) {
                loadDocument(connection, hash);
            }
            return;
        }
        List<Callable<String>> files = hashes.stream()
                .<Callable<String>>map(hash -> () -> {
                    loadDocument(connection, hash);
                    return hash;
                })
                .toList();
        try (ExecutorService threads = Executors.newFixedThreadPool(FILES_AT_ONCE)) {
            new TaskExecutor(threads).invokeAll(files);
        }
    }

    private void loadDocument(Connection connection, String hash) throws IOException, SQLException {
        if (!hash.matches("[0-9a-f]{64}")) {
            throw new ZipException(Input.quoted(hash));
        }
        MessageDigest digest = Sha256.digest();
        try (InputStream in = new DigestInputStream(content("documents/" + hash), digest)) {
            if (Postgres.isUsed()) {
                DocumentBytes.storeInPostgres(connection, hash, in);
            } else {
                Path file = InstallationSettings.dataFolder().resolve("runtime").resolve(hash);
                Files.copy(in, file);
                IOUtils.fsync(file, false);
                DocumentBytes.moveToFolder(file, hash);
            }
        }
        if (!Sha256.finish(digest).equals(hash)) {
            throw new ZipException("documents/" + hash);
        }
    }

    private InputStream content(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(Messages.text("restore.missing", name));
        }
        return Zips.content(zip, entry);
    }
}

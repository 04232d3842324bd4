package org.kartotek.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.apache.lucene.util.IOUtils;
import org.kartotek.common.Sha256;

/**
 * Reads and writes a stored document's bytes. With Derby they are in the data folder. With PostgreSQL they are in the
 * database, and the folder is a cache.
 */
public final class DocumentBytes {
    private static final int PART_BYTES = 1 << 20;

    private DocumentBytes() {}

    public static Path path(String sha256) {
        return InstallationSettings.dataFolder()
                .resolve("documents")
                .resolve(sha256.substring(0, 2))
                .resolve(sha256);
    }

    /** Copies a document to the target, and returns whether it exists and still has that hash. */
    public static boolean copy(Connection connection, String sha256, OutputStream target)
            throws IOException, SQLException {
        MessageDigest digest = Sha256.digest();
        OutputStream out = new DigestOutputStream(target, digest);
        if (Postgres.isUsed()) {
            try (PreparedStatement parts =
                    connection.prepareStatement("SELECT content FROM document_part WHERE sha256 = ? AND part = ?")) {
                parts.setString(1, sha256);
                for (int part = 0; copyPart(parts, part, out); part++) {
                    out.flush();
                }
            }
        } else if (Files.isRegularFile(path(sha256))) {
            Files.copy(path(sha256), out);
        } else {
            return false;
        }
        return Sha256.finish(digest).equals(sha256);
    }

    /** Stores a document in PostgreSQL, in the connection's transaction. */
    public static void storeInPostgres(Connection connection, String sha256, InputStream bytes)
            throws IOException, SQLException {
        try (PreparedStatement insert =
                connection.prepareStatement("INSERT INTO document_part VALUES (?, ?, ?) ON CONFLICT DO NOTHING")) {
            insert.setString(1, sha256);
            int part = 0;
            for (byte[] content = bytes.readNBytes(PART_BYTES);
                    content.length > 0;
                    content = bytes.readNBytes(PART_BYTES)) {
                insert.setInt(2, part++);
                insert.setBytes(3, content);
                insert.executeUpdate();
            }
        }
    }

    /** Moves a file into the data folder and syncs the move to disk, since a commit that names the file may follow. */
    public static void moveToFolder(Path file, String sha256) throws IOException {
        Path folder = Files.createDirectories(path(sha256).getParent());
        Files.move(file, path(sha256), StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        IOUtils.fsync(folder, true);
    }

    private static boolean copyPart(PreparedStatement parts, int part, OutputStream out)
            throws IOException, SQLException {
        parts.setInt(2, part);
        try (ResultSet row = parts.executeQuery()) {
            boolean found = row.next();
            if (found) {
                out.write(row.getBytes(1));
            }
            return found;
        }
    }
}

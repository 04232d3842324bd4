package org.kartotek.store;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.output.CountingOutputStream;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;

/** Receives uploads and stores them as files that are named by their SHA-256. */
@ApplicationScoped
public class DocumentFiles {
    /** An upload in a temporary file. Closing deletes the file, unless it has been stored. */
    public record Staged(Path file, String sha256, long size) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            Files.deleteIfExists(file);
        }
    }

    private static final int BUFFER_BYTES = 64 * 1024;

    @Inject
    private Sql sql;

    @Resource
    private TransactionSynchronizationRegistry transaction;

    /** Streams an upload to disk outside any transaction, so that a slow one holds nobody up. */
    public Staged stage(InputStream in) throws IOException {
        return stage(in, Limits.DOCUMENT_BYTES);
    }

    public Staged stage(InputStream in, long limit) throws IOException {
        return stage(limit, out -> IOUtils.copy(in, out, BUFFER_BYTES));
    }

    /** For a source that writes its bytes. */
    public Staged stage(long limit, IOConsumer<OutputStream> source) throws IOException {
        Path file = temporary();
        MessageDigest digest = Sha256.digest();
        try (FileOutputStream out = new FileOutputStream(file.toFile())) {
            source.accept(new CountingOutputStream(new DigestOutputStream(out, digest)) {
                @Override
                protected synchronized void beforeWrite(int count) {
                    super.beforeWrite(count);
                    if (getByteCount() > limit) {
                        throw Limits.tooLarge(limit);
                    }
                    if (InstallationSettings.isDiskFull()) {
                        throw Refusal.diskFull();
                    }
                }
            });
            out.getFD().sync();
            return new Staged(file, Sha256.finish(digest), Files.size(file));
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    /** For a worker, which writes to a file. */
    public Staged stageFile(IOConsumer<Path> source) throws IOException {
        Path written = temporary();
        try {
            source.accept(written);
            return stage(Limits.DOCUMENT_BYTES, out -> Files.copy(written, out));
        } finally {
            Files.deleteIfExists(written);
        }
    }

    public void store(Staged staged) {
        copyToPostgres(staged);
        moveToFolder(staged);
    }

    /**
     * Stores the uploads only when the transaction commits, for a write that may still be cancelled or rolled back. An
     * upload that an earlier write has stored is left as it is.
     */
    public void storeAtCommit(List<Staged> all) {
        all.forEach(this::copyToPostgres);
        transaction.registerInterposedSynchronization(new Synchronization() {
            @Override
            public void beforeCompletion() {
                all.stream()
                        .filter(staged ->
                                Files.exists(staged.file()) || !Files.exists(DocumentBytes.path(staged.sha256())))
                        .forEach(DocumentFiles::moveToFolder);
            }

            @Override
            public void afterCompletion(int status) {}
        });
    }

    public void requireFreeSpace(long bytes) throws IOException {
        if (bytes > Files.getFileStore(InstallationSettings.dataFolder()).getUsableSpace()) {
            throw new Refusal(Refusal.Kind.TOO_LARGE, "too_large.disk", bytes / Limits.MEBIBYTE + 1).atField("file");
        }
    }

    /** Must be called in a transaction. With PostgreSQL, a node fetches a document the first time that it needs it. */
    public Path path(String sha256) {
        if (Postgres.isUsed() && !Files.exists(DocumentBytes.path(sha256))) {
            try (Staged fetched = new Staged(temporary(), sha256, 0);
                    FileOutputStream out = new FileOutputStream(fetched.file().toFile())) {
                if (DocumentBytes.copy(sql.connection(), sha256, out)) {
                    out.getFD().sync();
                    moveToFolder(fetched);
                }
            } catch (IOException | SQLException e) {
                throw new IllegalStateException("A document could not be fetched.", e);
            }
        }
        return DocumentBytes.path(sha256);
    }

    private void copyToPostgres(Staged staged) {
        if (Postgres.isUsed()) {
            try (InputStream in =
                    Files.newInputStream(Files.exists(staged.file()) ? staged.file() : path(staged.sha256()))) {
                DocumentBytes.storeInPostgres(sql.connection(), staged.sha256(), in);
            } catch (IOException | SQLException e) {
                throw new IllegalStateException("A document could not be stored.", e);
            }
        }
    }

    private static void moveToFolder(Staged staged) {
        try {
            DocumentBytes.moveToFolder(staged.file(), staged.sha256());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path temporary() throws IOException {
        return Files.createTempFile(
                Files.createDirectories(InstallationSettings.dataFolder().resolve("runtime/uploads")), "upload", "");
    }
}

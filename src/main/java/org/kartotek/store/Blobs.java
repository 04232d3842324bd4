package org.kartotek.store;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import org.kartotek.common.Limits;
import org.kartotek.common.Sha256;

/** Document bytes, in files named by their SHA-256. */
@ApplicationScoped
public class Blobs {
    /** Bytes that have arrived but are not kept yet. Closing throws away what was not kept. */
    public record Staged(Path file, String sha256, long size) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            Files.deleteIfExists(file);
        }
    }

    /** Streams to disk outside any transaction, so that a slow upload holds nobody up. */
    public Staged stage(InputStream in) throws IOException {
        Path file = Files.createTempFile(
                Files.createDirectories(Installation.dataFolder().resolve("runtime/uploads")), "upload", "");
        MessageDigest digest = Sha256.digest();
        try (FileOutputStream out = new FileOutputStream(file.toFile())) {
            byte[] buffer = new byte[64 * 1024];
            long size = 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                size += read;
                if (size > Limits.DOCUMENT_BYTES) {
                    throw Limits.exceeded(Limits.DOCUMENT_BYTES);
                }
                digest.update(buffer, 0, read);
                out.write(buffer, 0, read);
            }
            out.getFD().sync();
            return new Staged(file, Sha256.finish(digest), size);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    public void keep(Staged staged) {
        Path target = path(staged.sha256());
        try {
            Files.createDirectories(target.getParent());
            Files.move(staged.file(), target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path path(String sha256) {
        return Installation.dataFolder()
                .resolve("documents")
                .resolve(sha256.substring(0, 2))
                .resolve(sha256);
    }
}

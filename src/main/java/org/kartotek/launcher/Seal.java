package org.kartotek.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * A checksum that tells whether a folder is complete, unchanged and made from the same source. It covers the files' places
 * and times too, since Java ignores a class cache once those of its jars differ.
 */
record Seal(Path folder) {
    private static final int BUFFER_BYTES = 1 << 18;

    boolean holds(String source) {
        try {
            return Files.readString(file()).equals(checksum(source));
        } catch (IOException | UncheckedIOException missingOrDamaged) {
            return false;
        }
    }

    void write(String source) throws IOException {
        Files.writeString(file(), checksum(source));
    }

    private Path file() {
        return folder.resolveSibling(folder.getFileName() + ".checksum");
    }

    private String checksum(String source) throws IOException {
        CRC32 sum = new CRC32();
        sum.update(source.getBytes(StandardCharsets.UTF_8));
        byte[] buffer = new byte[BUFFER_BYTES];
        try (Stream<Path> walk = Files.walk(folder)) {
            for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
                sum.update((file + " " + Files.getLastModifiedTime(file).toMillis()).getBytes(StandardCharsets.UTF_8));
                try (InputStream in = Files.newInputStream(file)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        sum.update(buffer, 0, read);
                    }
                }
            }
        }
        return Long.toHexString(sum.getValue());
    }
}

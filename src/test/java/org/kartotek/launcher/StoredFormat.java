package org.kartotek.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Makes a data folder of one of the fixtures in "formats". */
final class StoredFormat {
    private StoredFormat() {}

    static void open(Path folder, int number) throws IOException {
        try (ZipFile zip = new ZipFile("src/test/resources/formats/" + number + "/data.zip")) {
            for (ZipEntry entry :
                    zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
                Path file = folder.resolve("kartotek-data").resolve(entry.getName());
                Files.copy(
                        zip.getInputStream(entry),
                        Files.createDirectories(file.getParent()).resolve(file.getFileName()));
            }
        }
    }
}

package org.kartotek.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.kartotek.support.Jar;

/** Makes a data folder of one of the fixtures in "formats". */
final class StoredFormat {

    private StoredFormat() {}

    static void open(Path folder, int number, boolean fromBackup) throws Exception {
        Path format =
                Path.of("src/test/resources/formats", Integer.toString(number)).toAbsolutePath();
        if (fromBackup) {
            new Jar(folder, Map.of(), "restore", format.resolve("backup.zip").toString()).ends(0);
        } else {
            unpack(folder, format);
        }
    }

    private static void unpack(Path folder, Path format) throws IOException {
        try (ZipFile zip = new ZipFile(format.resolve("data.zip").toFile())) {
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

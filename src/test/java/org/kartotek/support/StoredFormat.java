package org.kartotek.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Makes a data folder of one of the fixtures in "formats". */
public final class StoredFormat {
    private StoredFormat() {}

    /** Returns the data folder, which is where a jar that is started from the given folder looks for it. */
    public static Path open(Path folder, int number) throws IOException {
        Path data = folder.resolve("kartotek-data");
        try (ZipFile zip = new ZipFile("src/test/resources/formats/" + number + "/data.zip")) {
            for (ZipEntry entry :
                    zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
                Path file = data.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
            }
        }
        return data;
    }
}

package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramTest {
    @TempDir
    Path folder;

    @Test
    void itIsKeptUntilTheJarChanges() throws IOException {
        Path page = unpack("first").webApplication().resolve("home.xhtml");
        Path cache = Files.createFile(folder.resolve("kept/cache"));
        unpack("first");
        assertThat(cache).exists();

        unpack("other");
        assertThat(page).hasContent("other");
        assertThat(cache).doesNotExist();
    }

    @Test
    void aDamagedMissingOrAddedFileIsMended() throws IOException {
        Path page = unpack("first").webApplication().resolve("home.xhtml");
        FileTime written = Files.getLastModifiedTime(page);
        Files.setLastModifiedTime(Files.writeString(page, "worse"), written);
        unpack("first");
        assertThat(page).hasContent("first");

        Files.delete(page);
        unpack("first");
        assertThat(page).hasContent("first");

        Path added = Files.createFile(page.resolveSibling("added.xhtml"));
        unpack("first");
        assertThat(added).doesNotExist();
    }

    @Test
    void thoseOfPayarasLibrariesThatAreUsedComeFirstOnTheClassPath() throws IOException {
        try (JarFile server = new JarFile(unpack("first").serverJar().toFile())) {
            assertThat(server.getManifest().getMainAttributes().getValue("Class-Path"))
                    .isEqualTo("payara/kernel.jar lib/derby.jar");
        }
    }

    private Program unpack(String page) throws IOException {
        byte[] content = page.getBytes(StandardCharsets.UTF_8);
        byte[] war = zip(Map.of("home.xhtml", content, "WEB-INF/lib/derby.jar", content));
        byte[] jar = zip(Map.of(
                JarFile.MANIFEST_NAME,
                "Manifest-Version: 1.0\n".getBytes(StandardCharsets.UTF_8),
                "MICRO-INF/runtime/soteria.jar",
                content,
                "MICRO-INF/runtime/kernel.jar",
                content,
                "MICRO-INF/deploy/ROOT.war",
                war));
        Program program = new Program(folder.resolve("kept/program"));
        program.unpackUnlessCurrent(Files.write(folder.resolve("kartotek.jar"), jar));
        return program;
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}

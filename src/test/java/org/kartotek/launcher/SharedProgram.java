package org.kartotek.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.kartotek.support.Jar;

/** The unpacked jar and the class cache of one start, which spare the later servers of a run a fifth of theirs. */
public final class SharedProgram {
    private static final Path JAR = Path.of("target/kartotek.jar").toAbsolutePath();
    private static final Path FOLDER = Path.of("target/shared-start").toAbsolutePath();
    private static final Path KEPT = FOLDER.resolve("kartotek-data/runtime/kept");
    private static final Path CACHE = KEPT.resolve("classes/classes.jsa");

    private SharedProgram() {}

    /** Puts the program in a data folder that has none, and returns the options with which Java uses the cache. */
    public static List<String> provideTo(Path data) throws IOException {
        makeOnce();
        Program shared = new Program(KEPT.resolve("program"));
        Program own = new Program(data.resolve("runtime/kept/program"));
        if (Files.notExists(data.resolve("runtime"))) {
            copy(shared, own);
            Files.createFile(data.resolve("runtime/.kartotek"));
        }
        return Files.exists(CACHE) && Files.isSymbolicLink(own.serverJar())
                ? List.of("-XX:SharedArchiveFile=" + CACHE)
                : List.of();
    }

    private static synchronized void makeOnce() throws IOException {
        if (CACHE.toFile().lastModified() < JAR.toFile().lastModified()) {
            DataFolder.deleteTree(FOLDER);
            try (Jar first = Jar.serve(Files.createDirectories(FOLDER), Map.of("KARTOTEK_CLASS_CACHE", "true"))) {
                first.address();
            }
        }
    }

    private static void copy(Program from, Program to) throws IOException {
        Files.createDirectories(to.folder());
        boolean canLink = Files.getFileStore(from.folder()).equals(Files.getFileStore(to.folder()));
        try (Stream<Path> walk = Files.walk(from.folder());
                JarFile jar = new JarFile(JAR.toFile())) {
            for (Path file : walk.toList()) {
                Path target = to.folder().resolve(from.folder().relativize(file));
                if (Files.isDirectory(file)) {
                    Files.createDirectories(target);
                } else if (file.equals(from.serverJar())) {
                    // Java follows this to the libraries. Derby's sealed packages must not come from two places.
                    Files.createSymbolicLink(target, file);
                } else if (canLink) {
                    Files.createLink(target, file);
                } else {
                    Files.copy(file, target);
                }
            }
            new Seal(to.folder()).write(Program.source(jar));
        }
    }
}

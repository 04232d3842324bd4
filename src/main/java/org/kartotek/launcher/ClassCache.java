package org.kartotek.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;

/**
 * Java's archive of the classes that a start loads, already parsed and verified. A start that finds none that fits lists
 * its classes, and makes the archive before it is ready.
 */
record ClassCache(DataFolder data, JavaHome java, JavaOptions options) {
    private static final long LEAST_FREE_BYTES = 1L << 30;

    /** The Java that makes the archive runs beside the server, and a small container would kill one of them. */
    private static final long LEAST_MEMORY_BYTES = 3L << 29;

    private static final int MOST_SECONDS = 120;
    private static final String OPERATORS_OWN =
            "-Xshare:.*|-XX:[+-]?(AOT|Shared|Archive|AutoCreateShared|DumpLoaded).*";
    private static final String MUST_MATCH =
            "-Xmx.*|-XX:(MaxHeapSize|(Max|Min)RAM|ObjectAlignment).*|-XX:[+-](Unlock.*|Use(\\w+GC|Comp(act|ressed)\\w+))";

    /** Returns the options with which a server uses the cache, or else lists the classes for one. */
    List<String> serverOptions() throws IOException {
        if (options.has(OPERATORS_OWN)) {
            return List.of();
        }
        // Java itself checks too little: a damaged archive can crash it.
        if (seal().holds(source())) {
            return List.of("-XX:SharedArchiveFile=" + archive(), "-Xlog:cds*=off");
        }
        DataFolder.deleteTree(folder());
        return data.path().toFile().getUsableSpace() < LEAST_FREE_BYTES || options.memory() < LEAST_MEMORY_BYTES
                ? List.of()
                : List.of("-XX:DumpLoadedClassList=" + classList());
    }

    /** Makes the cache if this server has listed its classes. A failure only leaves the next start slower. */
    void makeIfListed() throws InterruptedException {
        if (Files.exists(classList())) {
            try {
                Path made = dump();
                Files.createDirectories(folder());
                Files.move(made, archive());
                seal().write(source());
            } catch (IOException e) {
                Logger.getLogger(ClassCache.class.getName()).warning("The class cache could not be made: " + e);
            }
        }
    }

    private Path dump() throws IOException, InterruptedException {
        Path made = Files.createTempDirectory(data.runtime(), "classes").resolve("classes.jsa");
        Path output = made.resolveSibling("output.txt");
        Path list = Files.write(made.resolveSibling("list.txt"), classesOnTheClassPath());
        List<String> command = new ArrayList<>(List.of(java.command(), "-Xshare:dump"));
        command.addAll(options.matching(MUST_MATCH));
        command.addAll(List.of("-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + made));
        command.addAll(List.of("-cp", Program.in(data).serverJar().toString()));
        Process dump = new ProcessBuilder(command)
                .directory(Objects.requireNonNull(made.getParent()).toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(dump::destroyForcibly));
        if (!dump.waitFor(MOST_SECONDS, TimeUnit.SECONDS) || dump.exitValue() != 0) {
            dump.destroyForcibly();
            throw new IOException("Java failed or took too long. Its output is in " + output);
        }
        return made;
    }

    /** A line with a source is for one of the web application's own classes, which Java cannot archive from a folder. */
    private List<String> classesOnTheClassPath() throws IOException {
        String listed = new String(Files.readAllBytes(classList()), StandardCharsets.UTF_8);
        // This server still adds to the list, so its last line may be unfinished.
        return listed.substring(0, listed.lastIndexOf('\n') + 1)
                .lines()
                .filter(line -> !line.contains(" source: "))
                .toList();
    }

    private String source() throws IOException {
        Path modules = java.path().resolve("lib/modules").toRealPath();
        return modules + " " + Files.size(modules) + " " + Files.getLastModifiedTime(modules) + " "
                + options.matching(MUST_MATCH);
    }

    private Seal seal() {
        return new Seal(folder());
    }

    private Path folder() {
        return data.kept().resolve("classes");
    }

    private Path archive() {
        return folder().resolve("classes.jsa");
    }

    private Path classList() {
        return data.runtime().resolve("loaded-classes.txt");
    }
}

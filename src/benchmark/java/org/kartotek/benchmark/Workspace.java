package org.kartotek.benchmark;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.kartotek.benchmark.data.ContactData;
import org.kartotek.benchmark.data.DataSet;
import org.kartotek.benchmark.data.EndData;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.data.Staff;
import org.kartotek.benchmark.lists.ServerLists;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Installation;
import org.kartotek.benchmark.server.Server;

/** The benchmark's folders. Generated and indexed data is kept between runs, and each stage works on a copy of it. */
record Workspace(Path folder, Results results) {
    static final Path JAR = Path.of("target/kartotek.jar").toAbsolutePath();

    private static final String WITH_CONTACTS = "contacts";
    private static final String WITH_ENDS = "ends";

    /** Returns the jar that was just built, with data on which it has been started before. */
    Installation ours(Sample sample) throws IOException, InterruptedException {
        return startedBefore("ours", JAR, sample);
    }

    /** The release has data of its own, since it cannot open what a later version has migrated. */
    Installation release(Sample sample) throws IOException, InterruptedException {
        return startedBefore("release", Release.jar(folder), sample);
    }

    Installation withProbe(Sample sample) throws IOException, InterruptedException, URISyntaxException {
        return new Installation(
                ServerLists.addProbe(JAR, folder.resolve("with-probe.jar")),
                ours(sample).data());
    }

    /** As {@link #withProbe}, on data of its own in which every record and case has correspondents. */
    Installation withContacts(Sample sample) throws IOException, InterruptedException, URISyntaxException {
        return new Installation(
                ServerLists.addProbe(JAR, folder.resolve("with-probe.jar")),
                startedBefore(WITH_CONTACTS, JAR, sample).data());
    }

    /** As {@link #ours}, on data of its own with a million more shares, which are all to end. */
    Installation withEnds(Sample sample) throws IOException, InterruptedException {
        return startedBefore(WITH_ENDS, JAR, sample);
    }

    /** Returns a folder of that name with the data as it was generated: in an early schema, and with no index. */
    Path generated(Sample sample, String name) throws IOException, InterruptedException {
        Path kept = folder.resolve("generated-" + sample.size() + "-" + sample.records());
        if (!Files.exists(kept)) {
            Path unfinished = emptyFolder("unfinished");
            DataSet.writeInOwnProcess(Installation.JAVA, sample, unfinished);
            Files.move(unfinished, kept);
        }
        return copy(kept, name);
    }

    /** Returns a path at which there is nothing. */
    Path emptyFolder(String name) throws IOException {
        FileUtils.deleteDirectory(folder.resolve(name).toFile());
        return folder.resolve(name);
    }

    /** The first start of each build is made here, so that no stage times a migration or the building of an index. */
    private Installation startedBefore(String name, Path jar, Sample sample) throws IOException, InterruptedException {
        Path kept = folder.resolve(name + "-" + sample.size() + "-" + sample.records());
        String build = jar + " " + Files.getLastModifiedTime(jar);
        if (Files.exists(kept) && Files.exists(buildNote(kept))) {
            Installation installation = new Installation(jar, copy(kept, name));
            if (Files.readString(buildNote(kept)).equals(build)) {
                return installation;
            }
            try {
                return startAndKeep(installation, kept, build);
            } catch (IllegalStateException e) {
                System.out.println("This build cannot open the kept data, which is made again. " + e.getMessage());
            }
        }
        Path data = generated(sample, name);
        if (name.equals(WITH_CONTACTS)) {
            ContactData.addInOwnProcess(Installation.JAVA, sample, data);
        } else if (name.equals(WITH_ENDS)) {
            EndData.addInOwnProcess(Installation.JAVA, sample, data);
        }
        return startAndKeep(new Installation(jar, data), kept, build);
    }

    private Installation startAndKeep(Installation installation, Path kept, String build)
            throws IOException, InterruptedException {
        String name = kept.getFileName().toString();
        try (Server server = installation.serve()) {
            server.as(Staff.user(0).key()).get("/records?q=index");
            results.add("firstStart." + name, server.startMillis());
        }
        Files.deleteIfExists(buildNote(kept));
        copy(installation.data(), name);
        Files.writeString(buildNote(kept), build);
        return installation;
    }

    /** Names the build that last started on the kept data. It is written last, so it also says that the copy is whole. */
    private static Path buildNote(Path kept) {
        return kept.resolveSibling(kept.getFileName() + ".started");
    }

    private Path copy(Path source, String name) throws IOException {
        Path target = emptyFolder(name);
        try (Stream<Path> paths = Files.walk(source)) {
            for (Path path : paths.toList()) {
                Path inside = source.relativize(path);
                // A stored document never changes, so copies can share it.
                if (inside.startsWith("documents") && Files.isRegularFile(path)) {
                    Files.createLink(target.resolve(inside), path);
                } else {
                    Files.copy(path, target.resolve(inside), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
        // Otherwise the system would write the copy to disk during the measurement.
        new ProcessBuilder("sync").start().onExit().join();
        return target;
    }
}

package org.kartotek.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.logging.LogManager;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        description = "Checks the audit chain, the documents and the index. Stop the server first.",
        sortOptions = false)
final class Verify implements Callable<Integer> {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:KARTOTEK_DATA:-kartotek-data}",
            description = "The folder that holds all data (KARTOTEK_DATA). Default: kartotek-data.")
    private Path data;

    @Option(
            names = "--hash",
            paramLabel = "HASH",
            defaultValue = "${env:KARTOTEK_HASH}",
            description = "A head hash from an earlier check, which must still be in the chain (KARTOTEK_HASH).")
    private @Nullable String keptHash;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec command;

    @Override
    public Integer call() throws CannotStart, IOException, InterruptedException, ReflectiveOperationException {
        if (!NewerJava.isRunning()) {
            return NewerJava.relaunch(
                    command.root().commandLine().getParseResult().originalArgs());
        }
        if (!Files.isDirectory(data.resolve("database"))) {
            throw new CannotStart(
                    "There is no Kartotek data in " + data.toAbsolutePath() + ". Choose the folder with --data.");
        }
        try (DataFolder folder = DataFolder.claim(data);
                URLClassLoader application = unpack(folder.freshRuntime())) {
            System.setProperty("kartotek.data", folder.path().toString());
            Thread.currentThread().setContextClassLoader(application);
            // Lucene's notes on how it could run faster are of no use here.
            LogManager.getLogManager().reset();
            Object sound = application
                    .loadClass("org.kartotek.maintenance.Verification")
                    .getMethod("run", PrintStream.class, String.class)
                    .invoke(null, System.out, keptHash);
            return Boolean.TRUE.equals(sound) ? 0 : 1;
        }
    }

    /** The application's classes and libraries are in the war, inside this jar. */
    private static URLClassLoader unpack(Path runtime) throws IOException {
        List<URL> path = new ArrayList<>();
        try (ZipInputStream war = new ZipInputStream(
                Objects.requireNonNull(Verify.class.getResourceAsStream("/MICRO-INF/deploy/ROOT.war")))) {
            path.add(Files.createDirectories(runtime.resolve("WEB-INF/classes"))
                    .toUri()
                    .toURL());
            for (ZipEntry entry = war.getNextEntry(); entry != null; entry = war.getNextEntry()) {
                if (!entry.isDirectory() && entry.getName().matches("WEB-INF/(classes|lib)/.*")) {
                    Path file = runtime.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(war, file);
                    if (entry.getName().endsWith(".jar")) {
                        path.add(file.toUri().toURL());
                    }
                }
            }
        }
        return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}

package org.kartotek.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.logging.LogManager;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The base of the commands that work on a data folder while no server runs. */
abstract class DataCommand implements Callable<Integer> {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:KARTOTEK_DATA:-kartotek-data}",
            description = "The folder that holds all data (KARTOTEK_DATA). Default: kartotek-data.")
    private Path data;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec command;

    abstract boolean run(DataFolder folder) throws CannotStart, IOException, ReflectiveOperationException;

    /** Refuses what can be refused before the folder is touched. */
    void check(Path folder) throws CannotStart {
        if (!Files.isDirectory(folder.resolve("database"))
                && System.getenv().getOrDefault("KARTOTEK_DB_URL", "").isBlank()) {
            throw new CannotStart(
                    "There is no Kartotek data in " + folder.toAbsolutePath() + ". Choose the folder with --data.");
        }
    }

    Path data() {
        return data;
    }

    @Override
    public Integer call() throws CannotStart, IOException, InterruptedException, ReflectiveOperationException {
        if (!ServerProcess.isThisOne()) {
            check(data);
            return ServerProcess.run(
                    data, command.root().commandLine().getParseResult().originalArgs(), false);
        }
        try (DataFolder folder = DataFolder.claim(data, DataFolder.Holder.SERVER)) {
            return run(folder) ? 0 : 1;
        }
    }

    /** Calls the method of that name in {@code OfflineCommands}, without starting a server. */
    static boolean runOffline(DataFolder folder, String name, @Nullable String argument)
            throws IOException, ReflectiveOperationException {
        URL[] classes = {Program.in(folder).applicationClasses().toUri().toURL()};
        try (URLClassLoader application = new URLClassLoader(classes, DataCommand.class.getClassLoader())) {
            System.setProperty("kartotek.data", folder.path().toString());
            Thread.currentThread().setContextClassLoader(application);
            // The libraries' log output would only clutter the command's own.
            LogManager.getLogManager().reset();
            System.setProperty("slf4j.internal.verbosity", "ERROR");
            return Boolean.TRUE.equals(application
                    .loadClass("org.kartotek.maintenance.OfflineCommands")
                    .getMethod(name, PrintStream.class, String.class)
                    .invoke(null, System.out, argument));
        }
    }
}

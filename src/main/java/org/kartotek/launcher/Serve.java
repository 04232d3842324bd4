package org.kartotek.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Starts the portal, and prints its address once it answers.",
        sortOptions = false,
        footer = {
            "",
            "KARTOTEK_ADMIN_PASSWORD is the password of 'admin' on an empty database.",
            "Without it, one is generated and printed once.",
            "KARTOTEK_DB_URL selects PostgreSQL. The other settings are in docs/operations.md."
        })
final class Serve implements Callable<Integer> {
    /** The system property that makes the server end when the process that started it does. */
    private static final String STOP_WITH_PARENT = "kartotek.stopWithParent";

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:KARTOTEK_DATA}",
            description =
                    "The folder that holds all data (KARTOTEK_DATA). Default: kartotek-data, or kartotek-demo with --demo.")
    private @Nullable Path data;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            defaultValue = "${env:KARTOTEK_PORT:-8080}",
            description = "The port to listen on (KARTOTEK_PORT). Default: 8080.")
    private int port;

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            defaultValue = "${env:KARTOTEK_BIND:-127.0.0.1}",
            description = "The address to listen on (KARTOTEK_BIND). Default: 127.0.0.1.")
    private String bind;

    @Option(
            names = "--demo",
            description = "Fills an empty folder with fictional data and public passwords (KARTOTEK_DEMO=true).")
    private boolean demoFlag;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec command;

    @Override
    public Integer call()
            throws CannotStart, IOException, InterruptedException, GeneralSecurityException,
                    ReflectiveOperationException {
        boolean demo = demoFlag || flagVariable("KARTOTEK_DEMO", false);
        Optional<Duration> warmUp = warmUpVariable();
        Path place = data != null ? data : Path.of(demo ? "kartotek-demo" : "kartotek-data");
        Endpoint endpoint = Endpoint.requireFree(bind, port, Tls.configured().orElse(null));
        if (!ServerProcess.isThisOne()) {
            if (Boolean.getBoolean(STOP_WITH_PARENT)) {
                ProcessHandle.current().parent().ifPresent(Serve::stopWith);
            }
            TrustStore.checkGivenOne();
            return ServerProcess.run(
                    place,
                    command.root().commandLine().getParseResult().originalArgs(),
                    // Making the cache would double the wait of someone who only wants a look.
                    flagVariable("KARTOTEK_CLASS_CACHE", !demo));
        }
        TrustStore trust = TrustStore.read();
        try (DataFolder folder = DataFolder.claim(place, DataFolder.Holder.SERVER)) {
            PrintStream console = System.out;
            console.println("Starting Kartotek on the data in " + folder.path() + " ...");
            Server.start(folder, endpoint, trust, demo, warmUp);
            console.println("Kartotek is ready at " + endpoint.address());
            Server.announce(console);
            // The folder stays locked until the process is stopped.
            Thread.currentThread().join();
        }
        return 0;
    }

    private static boolean flagVariable(String name, boolean defaultValue) throws CannotStart {
        String value = System.getenv().getOrDefault(name, "").toLowerCase(Locale.ROOT);
        if (!value.matches("|true|false|1|0")) {
            throw new CannotStart(name + " must be true or false.");
        }
        return value.isEmpty() ? defaultValue : value.matches("true|1");
    }

    private static Optional<Duration> warmUpVariable() throws CannotStart {
        String value = System.getenv().getOrDefault("KARTOTEK_WARM_UP_SECONDS", "");
        if (!value.matches("[0-9]{0,3}")) {
            throw new CannotStart("KARTOTEK_WARM_UP_SECONDS must be a whole number from 0 to 999.");
        }
        return value.isEmpty() ? Optional.empty() : Optional.of(Duration.ofSeconds(Integer.parseInt(value)));
    }

    private static void stopWith(ProcessHandle parent) {
        Thread watcher = new Thread(
                () -> {
                    parent.onExit().join();
                    System.exit(0);
                },
                "parent watcher");
        watcher.setDaemon(true);
        watcher.start();
    }
}

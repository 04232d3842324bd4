package org.kartotek.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestWatcher;
import org.kartotek.launcher.SharedProgram;

/** The runnable jar in a process of its own, started from the folder that will hold its data. Its log is checked when it ends. */
public final class Jar implements AutoCloseable {
    private final Process process;
    private final BufferedReader output;
    private final List<String> lines = new ArrayList<>();
    private final Path logs;
    private final ServerLog log;
    private boolean checked;

    public Jar(Path folder, Map<String, String> environment, String... arguments) throws IOException {
        this(folder, environment, List.of(), arguments);
    }

    private Jar(Path folder, Map<String, String> environment, List<String> javaOptions, String... arguments)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // For a quick start. The shared server verifies the same classes.
                "-XX:TieredStopAtLevel=1",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseTransparentHugePages",
                "-Xlog:disable",
                "-Dkartotek.stopWithParent=true"));
        command.addAll(javaOptions);
        command.addAll(
                List.of("-jar", Path.of("target/kartotek.jar").toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("KARTOTEK_") || name.equals("JAVA_TOOL_OPTIONS"));
        builder.environment().putAll(Map.of("KARTOTEK_WARM_UP_SECONDS", "0", "KARTOTEK_CLASS_CACHE", "false"));
        // A seal at any moment would shift the numbers and the head hash that tests compare.
        builder.environment().put("KARTOTEK_SEAL_SECONDS", "0");
        builder.environment().putAll(environment);
        logs = folder.resolve(dataFolder(environment, List.of(arguments))).resolve("logs");
        LogFolders.USED.add(logs);
        log = new ServerLog(logs);
        process = builder.start();
        output = process.inputReader();
    }

    /** Starts a server on a free port. */
    public static Jar serve(Path folder, Map<String, String> environment, String... options) throws IOException {
        boolean startsByItself = environment.containsKey("KARTOTEK_CLASS_CACHE")
                || environment.getOrDefault("JAVA_TOOL_OPTIONS", "").contains("StartFlightRecording");
        Path data = folder.resolve(dataFolder(environment, List.of(options)))
                .toAbsolutePath()
                .normalize();
        return new Jar(
                folder,
                environment,
                startsByItself ? List.of() : SharedProgram.provideTo(data),
                Stream.concat(Stream.of("serve", "--port", String.valueOf(Portal.freePort())), Stream.of(options))
                        .toArray(String[]::new));
    }

    private static String dataFolder(Map<String, String> environment, List<String> arguments) {
        if (arguments.contains("--data")) {
            return arguments.get(arguments.indexOf("--data") + 1);
        }
        boolean demo = arguments.contains("--demo") || "true".equals(environment.get("KARTOTEK_DEMO"));
        return environment.getOrDefault("KARTOTEK_DATA", demo ? "kartotek-demo" : "kartotek-data");
    }

    public ServerLog log() {
        return log;
    }

    /** Waits for the line that begins so, and returns its last word. */
    public String printed(String beginning) throws IOException {
        while (lines.stream().noneMatch(line -> line.startsWith(beginning))) {
            String line = output.readLine();
            assertThat(line)
                    .as("a line beginning '%s' after %s", beginning, lines)
                    .isNotNull();
            lines.add(line);
        }
        return lines.stream()
                .filter(line -> line.startsWith(beginning))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".* ", "");
    }

    public URI address() throws IOException {
        URI address = URI.create(printed("Kartotek is ready at"));
        log.watchAnswersFrom(address.getPort());
        return address;
    }

    /** Waits for the end, and returns all that was printed. */
    public List<String> ends(int status) throws InterruptedException {
        output.lines().forEach(lines::add);
        assertThat(process.waitFor()).as("the exit status after %s", lines).isEqualTo(status);
        checkLog();
        return lines;
    }

    /** The ports on which the process listens, by TCP or UDP, as Linux tells them. */
    public List<Integer> sockets() throws IOException {
        Path own = Path.of("/proc", Long.toString(server().pid()));
        Set<String> open = new HashSet<>();
        for (File descriptor : own.resolve("fd").toFile().listFiles()) {
            try {
                open.add(Files.readSymbolicLink(descriptor.toPath()).toString());
            } catch (NoSuchFileException closedMeanwhile) {
                continue;
            }
        }
        List<Integer> ports = new ArrayList<>();
        for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
            Path rows = own.resolve("net/" + table);
            (Files.exists(rows) ? Files.readAllLines(rows) : List.<String>of())
                    .stream()
                            .map(line -> line.strip().split(" +"))
                            .filter(row -> open.contains("socket:[" + row[9] + "]")
                                    && (table.startsWith("udp") || row[3].equals("0A")))
                            .forEach(row -> ports.add(Integer.parseInt(row[1].split(":")[1], 16)));
        }
        return ports;
    }

    /** STOP freezes the process, and CONT lets it go on. */
    public void signal(String name) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + server().pid())
                        .start()
                        .waitFor())
                .isZero();
        if (name.equals("STOP")) {
            // The signal has only been sent, and a thread can still run for a moment.
            await().until(this::hasStoppedEveryThread);
        }
    }

    private boolean hasStoppedEveryThread() throws IOException {
        try (Stream<Path> threads = Files.list(Path.of("/proc", Long.toString(server().pid()), "task"))) {
            for (Path thread : threads.toList()) {
                if (!Files.readString(thread.resolve("status")).contains("(stopped)")) {
                    return false;
                }
            }
            return true;
        } catch (NoSuchFileException threadEnded) {
            return false;
        }
    }

    public boolean hasSecondProcess() {
        return process.children().findAny().isPresent();
    }

    /** Whether the server has mapped the file into its memory, as Linux tells it. */
    public boolean hasMapped(String file) throws IOException {
        return Files.readString(Path.of("/proc", Long.toString(server().pid()), "maps"))
                .contains(file);
    }

    /** Kills the launcher, and waits until its server has let go of its files. */
    public void kill() {
        List<Path> servers = process.children()
                .map(server -> Path.of("/proc", Long.toString(server.pid()), "task"))
                .toList();
        process.destroyForcibly().onExit().join();
        // A process that has ended keeps one entry there until it is reaped, which in a container may be never.
        await().pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(1))
                .until(() -> servers.stream()
                        .map(threads -> threads.toFile().list())
                        .allMatch(threads -> threads == null || threads.length <= 1));
        checkLog();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
        checkLog();
    }

    /** The process that the launcher has started. */
    private ProcessHandle server() {
        return process.children().findFirst().orElseThrow();
    }

    /** Once, since a later server may go on in the same folder. */
    private void checkLog() {
        if (!checked) {
            checked = true;
            lines.forEach(log::add);
            // Each start of a server replaces this file. The other commands leave it alone.
            if (lines.stream().anyMatch(line -> line.startsWith("Starting Kartotek"))
                    && Files.exists(logs.resolve("console.log"))) {
                log.add(Instant.now() + " console.log:\n" + ServerLog.read(logs.resolve("console.log")));
            }
            log.check();
        }
    }

    /** When a test fails, says where its servers' logs are. */
    static final class LogFolders implements BeforeEachCallback, TestWatcher {
        private static final Set<Path> USED = new CopyOnWriteArraySet<>();

        @Override
        public void beforeEach(ExtensionContext context) {
            USED.clear();
        }

        @Override
        public void testFailed(ExtensionContext context, Throwable cause) {
            Console.failed(context, USED);
        }
    }
}

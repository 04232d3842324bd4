package org.kartotek.benchmark.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A running Kartotek. Its launcher may start other processes, and they all count as the server. */
public final class Server implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(50);
    private static final Duration LONGEST_START = Duration.ofHours(1);

    private final URI address;
    private final Process process;
    private final double startMillis;

    /** Returns as soon as health says ready. */
    Server(Installation installation) throws IOException, InterruptedException {
        int port = freePort();
        address = URI.create("http://127.0.0.1:" + port);
        ProcessBuilder command = installation.command("serve", "--port", Integer.toString(port));
        long start = System.nanoTime();
        process = command.start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        Instant end = Instant.now().plus(LONGEST_START);
        while (!as("admin").isReady()) {
            if (!process.isAlive() || Instant.now().isAfter(end)) {
                close();
                throw new IllegalStateException("The server did not start: " + Files.readString(installation.output()));
            }
            Thread.sleep(POLL);
        }
        startMillis = (System.nanoTime() - start) / 1e6;
    }

    URI address() {
        return address;
    }

    public double startMillis() {
        return startMillis;
    }

    public UserClient as(String username) {
        return new UserClient(address, username);
    }

    /** Returns the processor time that the server's living processes have used. */
    public double processorMillis() {
        return processes().mapToDouble(Server::processorMillis).sum();
    }

    public static double processorMillis(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e6;
    }

    /** The JVM that serves is the process that has worked most. */
    long jvm() {
        return processes()
                .max(Comparator.comparingDouble(Server::processorMillis))
                .orElseThrow()
                .pid();
    }

    /** Returns the size of what is left in the heap after a full collection, in MiB. */
    public double heapInUse() throws IOException {
        String total = jcmd("GC.class_histogram").strip().lines().toList().getLast();
        return Double.parseDouble(total.substring(total.lastIndexOf(' '))) / (1 << 20);
    }

    String jcmd(String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(Installation.JAVA.resolveSibling("jcmd").toString(), Long.toString(jvm())));
        command.addAll(List.of(arguments));
        Process jcmd = new ProcessBuilder(command).redirectErrorStream(true).start();
        return new String(jcmd.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    /** Waits for every process, so that none is left to compete with the next measurement. */
    @Override
    public void close() {
        List<ProcessHandle> all = processes().toList();
        process.destroy();
        all.forEach(each -> each.onExit().join());
    }

    private Stream<ProcessHandle> processes() {
        return process.isAlive() ? Stream.concat(Stream.of(process.toHandle()), process.descendants()) : Stream.empty();
    }

    private static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }
}

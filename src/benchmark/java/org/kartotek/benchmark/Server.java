package org.kartotek.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The product's jar, with the probe added, in a process of its own with a 2 GiB heap. */
final class Server implements AutoCloseable {
    private static final String PROBE = "org/kartotek/search/Probe.class";

    final URI address;
    final double startMillis;
    private final Process process;
    private final Path data;

    Server(Path work, Path data) throws IOException {
        this.data = data;
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        address = URI.create("http://127.0.0.1:" + port);
        ProcessBuilder command = new ProcessBuilder(
                        Benchmark.JAVA,
                        "-Xmx2g",
                        "-XX:+UseParallelGC",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-Xlog:gc:file=" + data.resolve("gc.log"),
                        "-Dkartotek.stopWithParent=true",
                        "-jar",
                        work.resolve("kartotek.jar").toString(),
                        "serve",
                        "--data",
                        data.toString(),
                        "--port",
                        Integer.toString(port))
                .redirectErrorStream(true);
        command.environment().keySet().removeIf(name -> name.startsWith("KARTOTEK_"));
        command.environment().put("KARTOTEK_ADMIN_PASSWORD", StaffRows.PASSWORD);
        Files.createDirectories(data);
        long start = System.nanoTime();
        process = command.start();
        List<String> printed = new ArrayList<>();
        if (process.inputReader().lines().peek(printed::add).noneMatch(line -> line.startsWith("Kartotek is ready"))) {
            throw new IllegalStateException("The server did not start: " + printed);
        }
        startMillis = (System.nanoTime() - start) / 1e6;
    }

    static void addProbe(Path work) throws IOException {
        Path jar = Files.copy(
                Path.of("target/kartotek.jar"), work.resolve("kartotek.jar"), StandardCopyOption.REPLACE_EXISTING);
        Path war = Files.copy(
                Path.of("target/kartotek.war"), work.resolve("ROOT.war"), StandardCopyOption.REPLACE_EXISTING);
        try (FileSystem inside = FileSystems.newFileSystem(war);
                InputStream probe = Server.class.getResourceAsStream("/" + PROBE)) {
            Files.copy(probe, inside.getPath("WEB-INF/classes", PROBE));
        }
        try (FileSystem inside = FileSystems.newFileSystem(jar, Map.of("compressionMethod", "STORED"))) {
            Files.copy(war, inside.getPath("MICRO-INF/deploy/ROOT.war"), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    UserClient as(String username) {
        return new UserClient(address, username);
    }

    Lister probe(String way) {
        return (person, word) -> {
            List<Long> numbers = Arrays.stream(as(person.username())
                            .call("GET", "/probe/" + way + "/" + person.username() + "/" + word, "")
                            .split(" "))
                    .map(Long::valueOf)
                    .toList();
            return new Lister.Timed(
                    new Lister.Listed(numbers.get(1), numbers.subList(2, numbers.size())), numbers.getFirst() / 1e6);
        };
    }

    Lister routes() {
        return (person, word) -> Lister.Timed.of(() -> {
            JsonNode list = as(person.username()).get("/records?q=" + word);
            return new Lister.Listed(
                    list.get("total").asLong(),
                    list.get("items")
                            .valueStream()
                            .map(item -> item.get("id").asLong())
                            .toList());
        });
    }

    BackgroundWriter startWriter(Sample sample) {
        StringBuilder last = new StringBuilder();
        return new BackgroundWriter(sample, (item, party, add) -> {
            UserClient owner = as(Staff.user(item.owner()).key());
            if (add) {
                last.replace(0, last.length(), owner.share(item.id(), party));
            } else {
                owner.call("DELETE", last.toString(), "");
            }
        });
    }

    /** Returns the heap in use after a full collection, in MiB. */
    double heapInUse() throws IOException, InterruptedException {
        new ProcessBuilder(
                        Path.of(Benchmark.JAVA).resolveSibling("jcmd").toString(),
                        Long.toString(process.pid()),
                        "GC.run")
                .start()
                .waitFor();
        return Double.parseDouble(Pattern.compile("Pause Full.*->(\\d+)M")
                .matcher(Files.readString(data.resolve("gc.log")))
                .results()
                .toList()
                .getLast()
                .group(1));
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}

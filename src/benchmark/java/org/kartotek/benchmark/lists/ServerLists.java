package org.kartotek.benchmark.lists;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.data.Staff;
import org.kartotek.benchmark.server.Server;
import org.kartotek.benchmark.server.UserClient;

/** The ways to have a server list records: by its route, or by the probe that times a list inside it. */
public record ServerLists(Server server, String moreCriteria) {
    private static final String PROBE_PACKAGE = "org/kartotek/search";

    public ServerLists(Server server) {
        this(server, "");
    }

    /** Writes a copy of the jar that has the probe. */
    public static Path addProbe(Path jar, Path copy) throws IOException, URISyntaxException {
        Files.copy(jar, copy, StandardCopyOption.REPLACE_EXISTING);
        Path compiled = Path.of(
                        Objects.requireNonNull(ServerLists.class.getResource("/" + PROBE_PACKAGE + "/Probe.class"))
                                .toURI())
                .getParent();
        try (FileSystem outer = FileSystems.newFileSystem(copy, Map.of("compressionMethod", "STORED"));
                FileSystem war = FileSystems.newFileSystem(outer.getPath("MICRO-INF/deploy/ROOT.war"));
                DirectoryStream<Path> classes = Files.newDirectoryStream(compiled, "Probe*.class")) {
            for (Path file : classes) {
                Files.copy(
                        file,
                        war.getPath(
                                "WEB-INF/classes",
                                PROBE_PACKAGE,
                                file.getFileName().toString()));
            }
        }
        return copy;
    }

    /** The way is "service", "filtered" or "unfiltered". */
    public Lister probe(String way) {
        return (person, word) -> {
            String answer = server.as(person.username())
                    .call("GET", "/probe/" + way + "/" + person.username() + "/" + word + "?" + moreCriteria, "");
            List<Long> numbers =
                    Arrays.stream(answer.split(" ")).map(Long::valueOf).toList();
            return new Lister.Timed(
                    new Lister.Listed(numbers.get(1), numbers.subList(2, numbers.size())), numbers.getFirst() / 1e6);
        };
    }

    public Lister routes() {
        return (person, word) -> Lister.Timed.of(() -> {
            JsonNode list = server.as(person.username())
                    .get("/records?q=" + word + (moreCriteria.isEmpty() ? "" : "&" + moreCriteria));
            return new Lister.Listed(
                    list.get("total").asLong(),
                    list.get("items")
                            .valueStream()
                            .map(item -> item.get("id").asLong())
                            .toList());
        });
    }

    public BackgroundWriter startWriter(Sample sample) {
        StringBuilder last = new StringBuilder();
        return new BackgroundWriter(sample, (item, party, add) -> {
            UserClient owner = server.as(Staff.user(item.owner()).key());
            if (add) {
                last.replace(0, last.length(), owner.share(item.id(), party));
            } else {
                owner.call("DELETE", last.toString(), "");
            }
        });
    }
}

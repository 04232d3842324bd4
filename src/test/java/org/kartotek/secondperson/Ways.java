package org.kartotek.secondperson;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;

/** Reads second-person.txt. */
final class Ways {
    /** A way with no request is one by which an administrator cannot widen access. */
    record Way(String write, String verb, String address, String body) {
        Answer send(Client client, Map<String, String> targets) {
            String route = fill(address, targets);
            return route.startsWith("/imports/")
                    ? client.importFile(route.replace("/imports/", ""), body.replace(';', '\n'))
                    : client.call(verb, route, body.isEmpty() ? null : fill(body, targets));
        }

        private static String fill(String text, Map<String, String> targets) {
            return Pattern.compile("\\$\\w+").matcher(text).replaceAll(name -> targets.get(name.group()));
        }
    }

    private Ways() {}

    static List<Way> held() {
        return all().stream().filter(way -> !way.verb().isEmpty()).toList();
    }

    static List<Way> all() {
        try {
            return Files.readAllLines(Path.of("src/test/resources/second-person.txt")).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .flatMap(Ways::of)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<Way> of(String line) {
        String[] cells = (line + " ").split(" ", 4);
        return line.contains(" /")
                ? Stream.of(new Way(cells[0], cells[1], cells[2], cells[3].strip()))
                : Stream.of(line.split(" ")).map(write -> new Way(write, "", "", ""));
    }
}

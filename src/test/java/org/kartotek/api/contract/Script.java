package org.kartotek.api.contract;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.kartotek.api.contract.ApiDocument.Operation;
import org.kartotek.support.Answer;
import org.kartotek.support.Authenticator;
import org.kartotek.support.Client;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

/** Sends the requests of {@code requests.txt}, whose first lines explain the notation, and writes down the answers. */
final class Script {
    private static final Pattern LINE = Pattern.compile("(?:(?<mode>quiet|await|probe) )?(?:(?<name>\\w+) = )?"
            + "(?<caller>\\w+)(?:/(?<outsider>\\w+))? (?<method>[A-Z]+) (?<address>\\S+)"
            + "(?: \\[(?<header>[\\w-]+): (?<value>[^]]+)])? ?(?<body>.*)");
    private static final Pattern VARIABLE = Pattern.compile("\\$(\\w+(?:\\.tag|\\.code)?)");
    private static final Pattern UNFINISHED = Pattern.compile("\"waiting\"|\"problem\":null");
    private static final Set<String> PAGING = Set.of("limit", "cursor", "format");

    private final Client visitor;
    private final ApiDocument document;
    private final DocumentCheck check;
    private final Map<String, Client> clients = new HashMap<>();
    private final Map<String, String> variables = new HashMap<>();
    private final Set<Operation> used = new HashSet<>();
    private final List<String> transcript = new ArrayList<>();

    Script(Client visitor, ApiDocument document, DocumentCheck check) {
        this.visitor = visitor;
        this.document = document;
        this.check = check;
        clients.put("nobody", visitor);
        variables.put("soon", LocalDate.now(ZoneOffset.UTC).plusDays(30).toString());
    }

    List<String> run(List<String> lines) throws IOException {
        for (String line : lines) {
            if (line.startsWith("session ")) {
                Session.signIn(visitor, line.substring("session ".length()), Town.PASSWORD);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                variables.put("now", Instant.now().toString());
                Matcher request = LINE.matcher(VARIABLE.matcher(line).replaceAll(name -> variables.get(name.group(1))));
                if (!request.matches()) {
                    throw new IllegalArgumentException(line);
                }
                transcript.add(line.replaceFirst("^(.{100}).+", "$1…"));
                run(request);
            }
        }
        return transcript;
    }

    private void run(Matcher request) throws IOException {
        String mode = String.valueOf(request.group("mode"));
        String method = request.group("method");
        String address = request.group("address");
        Client caller = as(request.group("caller"));
        if (request.group("header") != null) {
            caller = caller.with(request.group("header"), request.group("value"));
        }
        if (mode.equals("probe")) {
            ObjectNode valid = (ObjectNode) Client.JSON.readTree(request.group("body"));
            new BodyProbes((client, body) -> sendText(client, method, address, body), valid)
                    .run(caller, as(request.group("outsider")), !method.equals("POST"))
                    .forEach(this::write);
            return;
        }
        if (mode.equals("await")) {
            awaitBackgroundWork(caller, address);
        }
        Answer answer = send(caller, method, address, request.group("body"));
        if (request.group("name") != null) {
            keep(request.group("name"), answer);
        }
        if (mode.equals("quiet")) {
            write(Integer.toString(answer.status()));
            return;
        }
        write(AnswerText.of(answer));
        if (method.equals("GET")) {
            readInOtherWays(caller, address, answer);
        }
        Operation operation = document.find(method, address).orElse(null);
        if (operation != null && answer.status() < 300 && used.add(operation)) {
            probeParameters(caller, operation, address.replaceFirst("\\?.*", ""));
        }
    }

    private void readInOtherWays(Client caller, String address, Answer answer) {
        String head = AnswerText.headers(sendText(caller, "HEAD", address, ""));
        if (!head.equals(AnswerText.headers(answer))) {
            write("HEAD: " + head);
        }
        if (answer.body().startsWith("{\"total\"") && !address.contains("limit=")) {
            write(AnswerText.of(caller.get(address + (address.contains("?") ? "&" : "?") + "format=csv")));
        }
    }

    private void probeParameters(Client caller, Operation operation, String path) {
        write("?x: " + AnswerText.of(sendText(caller, operation.method(), path + "?x=1", "")));
        for (String name : new TreeSet<>(operation.parameterNames("query"))) {
            if (operation.method().equals("GET") && !PAGING.contains(name)) {
                Answer answer = caller.get(path + "?" + name + "=bad");
                write("?" + name + "=bad: "
                        + (answer.status() == 200 ? "200 " + total(answer) : AnswerText.of(answer)));
            }
        }
    }

    private static String total(Answer answer) {
        return answer.body().startsWith("{\"total\"") ? "total " + answer.total() : "";
    }

    private static void awaitBackgroundWork(Client caller, String address) {
        await().atMost(Duration.ofMinutes(2))
                .until(() -> !UNFINISHED.matcher(caller.get(address).body()).find());
    }

    /** Of a list, the first item's id. A request that failed leaves an unknown id, so that the rest still runs. */
    private void keep(String name, Answer answer) {
        JsonNode json = answer.json();
        variables.put(
                name,
                (json.has("items") ? json.at("/items/0") : json).path("id").asText("0"));
        variables.put(name + ".tag", String.valueOf(answer.header("ETag")));
        variables.put(
                name + ".code",
                json.has("uri")
                        ? Authenticator.code(json.get("key").asText(), 0)
                        : json.at("/recoveryCodes/0").asText());
    }

    private Answer send(Client caller, String method, String address, String body) throws IOException {
        String[] words = body.replace("\\n", "\n").split(" ", 2);
        return switch (words[0]) {
            case "" -> sendText(caller, method, address, "");
            case "raw" -> sendText(caller, method, address, words[1]);
            case "csv" -> sendText(caller.with("Content-Type", "text/csv"), method, address, words[1]);
            case "file" -> {
                String[] file = words[1].split(" ", 2);
                yield check.note(caller.sendFile(address, file[0], file[1].getBytes(StandardCharsets.UTF_8)));
            }
            case "image" -> {
                ByteArrayOutputStream png = new ByteArrayOutputStream();
                ImageIO.write(new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB), "png", png);
                yield check.note(caller.sendFile(address, words[1], png.toByteArray()));
            }
            default ->
                sendText(caller, method, address, Client.JSON.readTree(body).toString());
        };
    }

    private Answer sendText(Client caller, String method, String address, String body) {
        boolean untyped = body.isEmpty() || caller.headers().containsKey("Content-Type");
        return check.note(caller.send(
                method, address, untyped ? null : "application/json", body.getBytes(StandardCharsets.UTF_8)));
    }

    private Client as(String user) {
        return clients.computeIfAbsent(user, name -> visitor.signIn(name, Town.PASSWORD));
    }

    private void write(String text) {
        text.lines().forEach(line -> transcript.add(("  " + line).stripTrailing()));
    }
}

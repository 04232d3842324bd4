package org.kartotek.leaks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.kartotek.api.contract.ApiDocument;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.yaml.snakeyaml.Yaml;

/** Requests for every route in the OpenAPI document. One with a parameter or a body that is not given here fails. */
final class Routes {
    record Call(String method, String address, String body) {
        boolean reads() {
            return method.equals("GET") || address.contains("preview=true");
        }

        Answer send(Client client) {
            if (body.equals(FILE)) {
                return client.sendFile(
                        address, "quay.eml", "Subject: Quay\r\n\r\nA quay\r\n".getBytes(StandardCharsets.UTF_8));
            }
            return address.startsWith("/imports") && method.equals("POST")
                    ? client.send(method, address, "text/csv", body.getBytes(StandardCharsets.UTF_8))
                    : client.call(method, address, body.isEmpty() ? null : body);
        }
    }

    private static final String FILE = "FILE";
    private static final JsonNode SAMPLES =
            Client.JSON.valueToTree(new Yaml().load(Routes.class.getResourceAsStream("/leaks.yaml")));

    private Routes() {}

    /** A hidden id has a "!" after it, which the tour takes out. */
    static List<Call> all() {
        return ApiDocument.BUILT.operations().stream()
                .flatMap(operation -> calls(operation).stream())
                .toList();
    }

    static List<String> samples(String part, String name) {
        JsonNode found = SAMPLES.get(part).path(name);
        assertThat(found.isMissingNode())
                .as("'%s' is missing under '%s' in leaks.yaml", name, part)
                .isFalse();
        return (found.isArray() ? found.valueStream() : Stream.of(found))
                .map(JsonNode::asText)
                .toList();
    }

    /** Every address without a query, and each parameter on the first address and on the first that is hidden. */
    private static List<Call> calls(ApiDocument.Operation operation) {
        String method = operation.method();
        String path = operation.path();
        List<String> addresses = expand(path);
        List<String> names = operation.parameterNames("query");
        if (!method.equals("GET")) {
            List<String> bodies =
                    operation.json().has("requestBody") ? samples("bodies", method + " " + path) : List.of("");
            return addresses.stream()
                    .flatMap(address -> names.contains("preview")
                            ? Stream.of(address + "?preview=true", address)
                            : Stream.of(address))
                    .flatMap(address -> bodies.stream().map(body -> new Call(method, address, body)))
                    .toList();
        }
        Stream<String> queries = Stream.concat(
                        addresses.stream().limit(1),
                        addresses.stream()
                                .filter(address -> address.contains("!"))
                                .limit(1))
                .flatMap(address -> names.stream()
                        .flatMap(name ->
                                samples("parameters", name).stream().map(value -> address + "?" + name + "=" + value)));
        return Stream.concat(addresses.stream(), queries)
                .distinct()
                .map(address -> new Call(method, address, ""))
                .toList();
    }

    /** A variable takes its values from the segment before it. */
    private static List<String> expand(String path) {
        List<String> addresses = List.of("");
        String before = "";
        for (String segment : path.substring(1).split("/")) {
            List<String> values = segment.startsWith("{") ? samples("segments", before) : List.of(segment);
            addresses = addresses.stream()
                    .flatMap(start -> values.stream().map(value -> start + "/" + value))
                    .toList();
            before = segment;
        }
        return addresses;
    }
}

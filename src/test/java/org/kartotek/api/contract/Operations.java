package org.kartotek.api.contract;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.kartotek.support.Answer;

/** The operations of the server's OpenAPI document, and which of them the script has used. */
final class Operations {
    record Operation(String method, String path, List<String> queryParameters) {}

    private final List<Operation> all = new ArrayList<>();
    private final Set<Operation> succeeded = new HashSet<>();

    Operations(JsonNode document) {
        document.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    if (!method.equals("parameters")) {
                        all.add(new Operation(
                                method.toUpperCase(Locale.ROOT), path, queryParameters(document, operation)));
                    }
                }));
    }

    /** A fixed segment goes before a variable one, as on the server. */
    Optional<Operation> find(String method, String address) {
        String path = address.replaceFirst("\\?.*", "");
        return all.stream()
                .filter(operation -> operation.method().equals(method)
                        && path.matches(operation.path().replaceAll("\\{\\w+}", "[^/]+")))
                .min(Comparator.comparing(operation -> operation.path().split("\\{").length));
    }

    void note(String method, String address, Answer answer) {
        if (answer.status() < 300) {
            find(method, address).ifPresent(succeeded::add);
        }
    }

    List<Operation> neverSucceeded() {
        return all.stream().filter(operation -> !succeeded.contains(operation)).toList();
    }

    private static List<String> queryParameters(JsonNode document, JsonNode operation) {
        return operation
                .path("parameters")
                .valueStream()
                .map(parameter -> parameter.has("$ref")
                        ? document.at(parameter.get("$ref").asText().substring(1))
                        : parameter)
                .filter(parameter -> parameter.get("in").asText().equals("query"))
                .map(parameter -> parameter.get("name").asText())
                .sorted()
                .toList();
    }
}

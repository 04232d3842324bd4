package org.kartotek.api.contract;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kartotek.api.Api;
import org.kartotek.support.Client;

/** An OpenAPI document, as a list of operations. */
public record ApiDocument(JsonNode json, List<Operation> operations) {
    /** The parameters have their references resolved. */
    public record Operation(String method, String path, JsonNode json, List<JsonNode> parameters) {
        /** The place is "query", "header" or "path". */
        public List<String> parameterNames(String place) {
            return parameters.stream()
                    .filter(parameter -> parameter.get("in").asText().equals(place))
                    .map(parameter -> parameter.get("name").asText())
                    .toList();
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    /** The one that the build has generated. */
    public static final ApiDocument BUILT = built();

    ApiDocument(JsonNode json) {
        this(json, operationsIn(json));
    }

    private static List<Operation> operationsIn(JsonNode json) {
        List<Operation> operations = new ArrayList<>();
        json.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    if (!method.equals("parameters")) {
                        List<JsonNode> parameters = operation
                                .path("parameters")
                                .valueStream()
                                .map(parameter -> resolved(json, parameter))
                                .toList();
                        operations.add(new Operation(method.toUpperCase(Locale.ROOT), path, operation, parameters));
                    }
                }));
        return operations;
    }

    /** A fixed segment goes before a variable one, as on the server. */
    public Optional<Operation> find(String method, String address) {
        String path = address.replaceFirst("\\?.*", "");
        return operations.stream()
                .filter(operation -> operation.method().equals(method)
                        && path.matches(operation.path().replaceAll("\\{\\w+}", "[^/]+")))
                .min(Comparator.comparing(operation -> operation.path().split("\\{").length));
    }

    JsonNode resolved(JsonNode node) {
        return resolved(json, node);
    }

    private static JsonNode resolved(JsonNode json, JsonNode node) {
        return node.has("$ref") ? json.at(node.get("$ref").asText().substring(1)) : node;
    }

    private static ApiDocument built() {
        try {
            return new ApiDocument(Client.JSON.readTree(Api.class.getResourceAsStream("openapi.json")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.kartotek.api.contract;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import java.net.http.HttpRequest;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.kartotek.api.contract.ApiDocument.Operation;
import org.kartotek.support.Answer;

/** Checks answers against the OpenAPI document: the status must be listed, and a JSON body must have the schema's fields and no other. */
final class DocumentCheck {
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

    private final ApiDocument document;
    private final JsonNode components;
    private final Map<JsonNode, JsonSchema> compiled = new HashMap<>();
    private final Set<String> succeeded = new HashSet<>();
    private final Set<String> violations = new TreeSet<>();

    DocumentCheck(ApiDocument document) {
        this.document = document;
        components = document.json().get("components").deepCopy();
        components.get("schemas").forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
    }

    Answer note(Answer answer) {
        HttpRequest request = answer.response().request();
        String path = request.uri().getRawPath().substring("/api/v1".length());
        document.find(request.method(), path).ifPresent(operation -> check(operation, answer));
        return answer;
    }

    Set<String> violations() {
        return violations;
    }

    List<String> neverSucceeded() {
        return document.operations().stream()
                .map(Operation::toString)
                .filter(name -> !succeeded.contains(name))
                .toList();
    }

    private void check(Operation operation, Answer answer) {
        boolean preview =
                answer.status() == 200 && answer.response().uri().toString().contains("preview=true");
        boolean unlistedHold =
                answer.status() == 202 && operation.json().get("responses").has("204");
        String status = preview || unlistedHold ? "2XX" : Integer.toString(answer.status());
        if (answer.status() < 300) {
            succeeded.add(operation.toString());
        }
        JsonNode response = document.resolved(operation.json().get("responses").path(status));
        String type = String.valueOf(answer.header("Content-Type"));
        if (response.isMissingNode()) {
            violations.add(operation + " does not list " + status);
        } else if (type.contains("json")) {
            JsonNode schema = response.path("content").path(type).path("schema");
            if (schema.isMissingNode()) {
                violations.add(operation + " " + status + " has no schema for " + type);
                return;
            }
            compiled.computeIfAbsent(schema, this::compile)
                    .validate(answer.json())
                    .forEach(message -> violations.add(operation + " " + status + ": " + message));
        }
    }

    private JsonSchema compile(JsonNode schema) {
        ObjectNode withComponents = schema.<ObjectNode>deepCopy().set("components", components);
        return SCHEMAS.getSchema(
                withComponents,
                SchemaValidatorsConfig.builder().formatAssertionsEnabled(true).build());
    }
}

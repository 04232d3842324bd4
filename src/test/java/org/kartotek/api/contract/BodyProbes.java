package org.kartotek.api.contract;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;

/** Spoils a valid body in every mechanical way, one field at a time and then all at once. */
final class BodyProbes {
    private static final List<String> FOR_TEXT = List.of("absent", "null", "''", "' '", "'?'", "long", "5");
    private static final List<String> FOR_LIST =
            List.of("absent", "null", "[]", "['']", "['?']", "[null]", "[5]", "'?'");
    private static final List<String> FOR_FLAG = List.of("absent", "null", "'true'");
    /** Past every limit but that of a record's text. */
    private static final int LONG = 10_001;

    private final BiFunction<Client, String, Answer> route;
    private final ObjectNode valid;
    private final List<String> lines = new ArrayList<>();
    private Answer validAnswer;

    BodyProbes(BiFunction<Client, String, Answer> route, ObjectNode valid) {
        this.route = route;
        this.valid = valid;
    }

    /** A route that overwrites gets the valid body again after each field, so that the next starts from it. */
    List<String> run(Client caller, Client outsider, boolean overwrites) throws JsonProcessingException {
        validAnswer = route.apply(caller, valid.toString());
        lines.add(AnswerText.of(validAnswer));
        for (Map.Entry<String, JsonNode> field : valid.properties()) {
            JsonNode value = field.getValue();
            Map<String, String> bodies = new LinkedHashMap<>();
            for (String variant : value.isArray() ? FOR_LIST : value.isBoolean() ? FOR_FLAG : FOR_TEXT) {
                bodies.put(variant, with(field.getKey(), variant).toString());
            }
            send(field.getKey() + " ", caller, bodies);
            if (overwrites) {
                route.apply(caller, valid.toString());
            }
        }
        Map<String, String> bodies = new LinkedHashMap<>();
        bodies.put("unknown", with("x", "1").toString());
        bodies.put("unknown+wrong", allFields("5").put("x", 1).toString());
        bodies.put("malformed", "{");
        bodies.put("empty", "");
        bodies.put("{}", "{}");
        send("body ", caller, bodies);
        bodies.put("wrong", allFields("5").toString());
        send("outsider ", outsider, bodies);
        send(
                "stale ",
                caller.with("If-Match", "\"stale\""),
                Map.of("wrong", allFields("5").toString()));
        if (valid.size() > 1) {
            lines.add("order of 5: " + orderOfRefusals(caller, "5"));
            lines.add("order of '?': " + orderOfRefusals(caller, "'?'"));
        }
        return lines;
    }

    /** Variants with the same answer share a line. */
    private void send(String prefix, Client client, Map<String, String> bodies) {
        Map<String, List<String>> variantsByAnswer = new LinkedHashMap<>();
        bodies.forEach((variant, body) -> variantsByAnswer
                .computeIfAbsent(
                        AnswerText.comparedWith(validAnswer, route.apply(client, body)), any -> new ArrayList<>())
                .add(variant));
        variantsByAnswer.forEach((answer, variants) -> lines.add(prefix + String.join(" ", variants) + ": " + answer));
    }

    /** Begins with every field bad, and mends the one that is refused until none is. */
    private String orderOfRefusals(Client caller, String bad) throws JsonProcessingException {
        ObjectNode body = allFields(bad);
        List<String> order = new ArrayList<>();
        while (true) {
            Answer answer = route.apply(caller, body.toString());
            String field = answer.status() == 422 ? answer.json().path("field").asText() : "";
            if (!valid.has(field) || valid.get(field).equals(body.get(field))) {
                return String.join(" ", order) + ", then " + answer.status();
            }
            order.add(field);
            body.set(field, valid.get(field));
        }
    }

    private ObjectNode with(String field, String variant) throws JsonProcessingException {
        ObjectNode body = valid.deepCopy();
        return switch (variant) {
            case "absent" -> body.without(field);
            case "long" -> body.put(field, "x".repeat(LONG));
            default -> body.set(field, Client.JSON.readTree(variant));
        };
    }

    private ObjectNode allFields(String value) throws JsonProcessingException {
        ObjectNode body = Client.JSON.createObjectNode();
        for (Map.Entry<String, JsonNode> field : valid.properties()) {
            body.set(field.getKey(), Client.JSON.readTree(value));
        }
        return body;
    }
}

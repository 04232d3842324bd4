package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

/** Plays scenarios.yaml through the routes. */
@OnBothDatabases
class ScenariosIT {
    private static final List<String> USERS = Town.SCENARIOS
            .at("/cast/users")
            .propertyStream()
            .map(Map.Entry::getKey)
            .toList();

    private final Map<String, String> ids = new HashMap<>();
    private Town town;

    @TestFactory
    Stream<DynamicTest> scenarios() {
        return Town.SCENARIOS
                .get("scenarios")
                .valueStream()
                .map(scenario -> DynamicTest.dynamicTest(scenario.get("name").asText(), () -> {
                    town = new Town();
                    USERS.forEach(town::as);
                    ids.clear();
                    scenario.get("steps").forEach(this::play);
                }));
    }

    private void play(JsonNode step) {
        if (step.has("check")) {
            checkRecord(step);
        } else if (step.has("check_case")) {
            checkCase(step);
        } else if (step.has("refused")) {
            List<String> before = everythingVisible();
            act(step).is(step.get("refused").asInt());
            assertThat(everythingVisible()).as("after the refused %s", step).isEqualTo(before);
        } else {
            Answer answer = act(step);
            assertThat(answer.status()).as("%s: %s", step, answer.body()).isBetween(200, 204);
            String named = Map.of("create_record", "record", "create_case", "case", "share", "share")
                    .get(step.get("do").asText());
            if (named != null && step.has(named)) {
                ids.put(step.get(named).asText(), answer.id());
            }
        }
    }

    private Answer act(JsonNode step) {
        Client client = step.has("as") ? town.as(step.get("as").asText()) : town.admin();
        String record = "/records/" + id(step, "record");
        String share = record + "/shares/" + id(step, "share");
        String user = "/users/" + step.path("user").asText() + "~";
        return switch (step.get("do").asText()) {
            case "create_record" ->
                client.post(
                        "/records", fields(step, "level", "restriction", "case").put("title", "A record"));
            case "edit_record" -> client.patch(record, changes(step));
            case "share" -> client.post(record + "/shares", fields(step, "channel", "party"));
            case "set_share_right" -> client.patch(share, fields(step, "right"));
            case "withdraw" -> client.delete(share);
            case "create_case" ->
                client.post("/cases", fields(step, "record", "restriction").put("title", "A case"));
            case "edit_case" -> client.patch("/cases/" + id(step, "case"), changes(step));
            case "settings" -> client.patch("/settings", changes(step));
            case "user_settings" -> client.patch(user + "/settings", changes(step));
            case "put_user" ->
                client.patch(
                        user
                                + (step.has("records")
                                        ? "?records=" + step.get("records").asText()
                                        : ""),
                        changes(step));
            case "add_deputy" ->
                client.put(user + "/deputies/" + step.get("deputy").asText() + "~", null);
            case "remove_deputy" ->
                client.delete(user + "/deputies/" + step.get("deputy").asText() + "~");
            case "put_set" -> town.putSet(step.get("party").asText(), Town.keys(step.get("members")));
            default -> throw new IllegalArgumentException("Unknown step " + step);
        };
    }

    /** The record itself, the list and the access report must all agree. */
    private void checkRecord(JsonNode step) {
        String id = id(step, "check");
        List<String> report = town.admin().get("/records/" + id + "/access").rows("user", "right");
        step.path("rights").forEachEntry((user, expected) -> {
            String right = expected.asText();
            assertThat(town.right(user, "/records/" + id))
                    .as("%s in %s", user, step)
                    .isEqualTo(right);
            Answer list = town.as(user).get("/records");
            assertThat(list.status() != 401 && list.each("id").contains(id))
                    .as("in the list of %s", user)
                    .isEqualTo(!right.equals("none"));
            assertThat(report.stream()
                            .filter(row -> row.startsWith(user + "~ "))
                            .findFirst()
                            .orElse(user + "~ none"))
                    .isEqualTo(user + "~ " + right);
        });
        if (step.has("level")) {
            assertThat(town.as(report.getFirst().split("~")[0])
                            .get("/records/" + id)
                            .text("level"))
                    .isEqualTo(step.get("level").asText());
        }
    }

    private void checkCase(JsonNode step) {
        String id = id(step, "check_case");
        for (String user : USERS) {
            boolean opens = Town.keys(step.get("opens")).contains(user + "~");
            town.as(user).get("/cases/" + id).is(opens ? 200 : 404);
            assertThat(town.as(user).get("/cases").each("id").contains(id))
                    .as("in the list of %s", user)
                    .isEqualTo(opens);
        }
    }

    private List<String> everythingVisible() {
        return USERS.stream()
                .flatMap(user -> Stream.of("/records", "/cases", "/users", "/settings")
                        .map(route -> town.as(user).get(route).body()))
                .toList();
    }

    private ObjectNode changes(JsonNode step) {
        return fields(
                step.get("set"),
                step.get("set").propertyStream().map(Map.Entry::getKey).toArray(String[]::new));
    }

    private ObjectNode fields(JsonNode source, String... names) {
        ObjectNode body = Client.JSON.createObjectNode();
        Arrays.stream(names)
                .filter(source::has)
                .forEach(name -> body.putPOJO(
                        name,
                        switch (name) {
                            case "restriction", "units" -> Town.keys(source.get(name));
                            case "party", "responsible" -> source.get(name).asText() + "~";
                            case "case", "record" -> id(source, name);
                            default -> source.get(name);
                        }));
        return body;
    }

    private String id(JsonNode step, String field) {
        return ids.get(step.path(field).asText());
    }
}

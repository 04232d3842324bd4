package org.kartotek.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.SecondPerson;
import org.kartotek.support.SlowOnDerby;
import org.kartotek.support.Town;

/** Plays seeded random histories through the routes, and compares the server with {@link Model} after every step. */
@SlowOnDerby
@ExtendWith(Portal.class)
class RandomHistoryIT {
    private static final int STEPS = 70;
    private static final Set<String> ACCEPTED = new TreeSet<>();

    private final Town town = new Town();
    private final Model model = new Model();
    private SecondPerson secondPerson;
    private final NavigableMap<Instant, Map<String, String>> past = new TreeMap<>();

    @AfterAll
    static void everyKindOfChangeWasTried() {
        assertThat(ACCEPTED)
                .containsExactlyInAnyOrder(
                        "create",
                        "share",
                        "withdraw",
                        "changeRight",
                        "level",
                        "restrict",
                        "reallocate",
                        "createCase",
                        "move",
                        "restrictCase",
                        "askApproval",
                        "moveEnd",
                        "reachEnd",
                        "heads",
                        "held",
                        "members",
                        "transfer",
                        "limit",
                        "deactivate",
                        "addDeputy",
                        "removeDeputy");
    }

    @AfterEach
    void requireNoSecondPerson() {
        if (secondPerson != null) {
            secondPerson.close();
        }
    }

    /** With an even seed, what widens access waits for a second person. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void theLawsHold(long seed) {
        if (seed % 2 == 0) {
            town.admin()
                    .put(
                            "/users/second~",
                            Map.of("name", "Second", "roles", List.of("auditor"), "password", Town.PASSWORD))
                    .is(201);
            secondPerson = new SecondPerson(town.admin(), town.as("second"));
        }
        Steps steps = new Steps(town, model, seed);
        past.put(Instant.now(), Map.of());
        for (int count = 0; count < STEPS; count++) {
            Step step = steps.next();
            Map<String, String> before = model.rights();
            Answer preview = step.preview();
            Answer answer = step.send();
            assertThat(answer.status()).as(answer.body()).isLessThan(500);
            if (answer.status() == 202) {
                checkEveryone(steps, step);
                past.put(Instant.now(), before);
                secondPerson.confirm(answer).is(200);
                ACCEPTED.add("held");
            } else if (secondPerson != null && step.actor() == null && answer.status() < 300) {
                // What was not held must have given nobody anything.
                assertThat(preview.items())
                        .allMatch(row -> Model.RIGHTS.indexOf(row.get("after").asText())
                                < Model.RIGHTS.indexOf(row.get("before").asText()));
            }
            if (answer.status() < 300) {
                step.onModel().accept(answer);
                ACCEPTED.add(step.kind());
                if (!step.kind().equals("reachEnd")) {
                    checkPreview(step, preview, before);
                }
            } else {
                assertThat(preview.is(answer.status()).body()).isEqualTo(answer.body());
            }
            checkDirection(step.kind(), before, model.rights());
            checkEveryone(steps, step);
            past.put(Instant.now(), model.rights());
        }
        model.records
                .keySet()
                .forEach(id -> model.users
                        .keySet()
                        .forEach(user -> assertThat(town.right(user.replace("~", ""), "/records/" + id))
                                .isEqualTo(Model.RIGHTS.get(model.right(user, id)))));
        PastChecks checks = new PastChecks(town.admin(), model, past);
        checks.reportsAtEveryMoment();
        checks.timelinesAndSince();
        checks.comparisons();
        checkMatrixAndFindings();
    }

    private void checkEveryone(Steps steps, Step step) {
        model.users.keySet().stream()
                .filter(user -> model.users.get(user).active)
                .forEach(user -> {
                    checkLists(steps.client(user), user, step);
                    if (Set.of("heads", "reallocate", "transfer").contains(step.kind())) {
                        checkReview(steps.client(user), user);
                    }
                });
    }

    /** A head is told who has access to the records of their units, and to no others but those that they read. */
    private void checkReview(Client client, String user) {
        for (String id : model.records.keySet()) {
            client.get("/records/" + id + "/access").is(model.heads(user, id) || model.right(user, id) > 0 ? 200 : 404);
        }
    }

    /** Laws 1 and 5. */
    private static void checkDirection(String kind, Map<String, String> before, Map<String, String> after) {
        if (kind.equals("share") || kind.equals("askApproval")) {
            assertAtLeast(after, before);
        } else if (kind.equals("deactivate")) {
            assertAtLeast(before, after);
        }
    }

    private static void assertAtLeast(Map<String, String> higher, Map<String, String> lower) {
        lower.forEach((pair, right) -> assertThat(Model.RIGHTS.indexOf(higher.getOrDefault(pair, "none")))
                .isGreaterThanOrEqualTo(Model.RIGHTS.indexOf(right)));
    }

    /** Law 6. */
    private void checkLists(Client client, String user, Step step) {
        List<String> expected = model.records.keySet().stream()
                .filter(id -> model.right(user, id) > 0)
                .map(id -> id + " " + Model.RIGHTS.get(model.right(user, id)))
                .toList();
        Answer records = client.get("/records?limit=1000");
        assertThat(records.rows("id", "myRight"))
                .as("records of %s after %s", user, step)
                .hasSize((int) records.total())
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(client.get("/cases?limit=1000").rows("id", "recordCount"))
                .as("cases of %s after %s", user, step)
                .containsExactlyInAnyOrderElementsOf(model.cases.keySet().stream()
                        .filter(id -> model.opens(user, id))
                        .map(id -> id + " " + model.readableOn(user, id))
                        .toList());
        assertThat(client.get("/users/" + user + "/access?format=csv").csv())
                .as("exported report of %s after %s", user, step)
                .map(row -> row.get("record") + " " + row.get("right"))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    /** Law 8. A case worker is told of the records that they could read, and of the one that they create. */
    private void checkPreview(Step step, Answer preview, Map<String, String> before) {
        assertThat(preview.rows("user", "record", "before", "after"))
                .as("preview of %s", step)
                .hasSize((int) preview.total())
                .containsExactlyInAnyOrderElementsOf(Model.differences(before, model.rights()).stream()
                        .filter(row -> step.actor() == null
                                || step.kind().equals("create")
                                || before.containsKey(step.actor() + " " + row.split(" ")[1]))
                        .toList());
    }

    private void checkMatrixAndFindings() {
        for (JsonNode cell : town.admin().get("/matrix?authority=town~").items()) {
            String reader = cell.get("reader").asText();
            String holder = cell.get("holder").asText();
            List<String> expected = model.records.keySet().stream()
                    .filter(id -> model.records.get(id).unit.equals(holder)
                            && model.users.keySet().stream()
                                    .anyMatch(user ->
                                            model.users.get(user).units.contains(reader) && model.right(user, id) > 0))
                    .toList();
            assertThat(town.admin().get("/matrix/" + reader + "/" + holder).each("record"))
                    .hasSize(cell.get("records").asInt())
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
        assertThat(town.admin()
                        .get("/findings/unreachable_record?authority=town~")
                        .each("record"))
                .containsExactlyInAnyOrderElementsOf(model.records.keySet().stream()
                        .filter(id -> model.users.keySet().stream().allMatch(user -> model.right(user, id) == 0))
                        .toList());
        assertThat(town.admin()
                        .get("/findings/unreachable_case?authority=town~")
                        .each("case"))
                .containsExactlyInAnyOrderElementsOf(model.cases.keySet().stream()
                        .filter(id -> model.users.keySet().stream().noneMatch(user -> model.opens(user, id)))
                        .toList());
    }
}

package org.kartotek.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

/** Plays seeded random histories through the routes, and compares the server with {@link Model} after every step. */
@ExtendWith(Portal.class)
class RandomHistoryIT {
    private static final int STEPS = 70;
    private static final Set<String> ACCEPTED = new TreeSet<>();

    private final Town town = new Town();
    private final Model model = new Model();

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
                        "members",
                        "transfer",
                        "limit",
                        "deactivate");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void theLawsHold(long seed) {
        Steps steps = new Steps(town, model, seed);
        for (int count = 0; count < STEPS; count++) {
            Steps.Step step = steps.next();
            Map<String, String> before = model.rights();
            Answer answer = step.send();
            assertThat(answer.status()).as(answer.body()).isLessThan(500);
            if (answer.status() < 300) {
                step.onModel().accept(answer);
                ACCEPTED.add(step.kind());
            }
            checkDirection(step.kind(), before, model.rights());
            model.users.keySet().stream()
                    .filter(user -> model.users.get(user).active)
                    .forEach(user -> checkLists(steps.client(user), user, step));
        }
        model.records
                .keySet()
                .forEach(id -> model.users
                        .keySet()
                        .forEach(user -> assertThat(town.right(user.replace("~", ""), "/records/" + id))
                                .isEqualTo(Model.RIGHTS.get(model.right(user, id)))));
    }

    /** Laws 1 and 5. */
    private static void checkDirection(String kind, Map<String, String> before, Map<String, String> after) {
        if (kind.equals("share")) {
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
    private void checkLists(Client client, String user, Steps.Step step) {
        Answer records = client.get("/records?limit=1000");
        assertThat(records.rows("id", "myRight"))
                .as("records of %s after %s", user, step)
                .hasSize((int) records.total())
                .containsExactlyInAnyOrderElementsOf(model.records.keySet().stream()
                        .filter(id -> model.right(user, id) > 0)
                        .map(id -> id + " " + Model.RIGHTS.get(model.right(user, id)))
                        .toList());
        assertThat(client.get("/cases?limit=1000").rows("id", "recordCount"))
                .as("cases of %s after %s", user, step)
                .containsExactlyInAnyOrderElementsOf(model.cases.keySet().stream()
                        .filter(id -> model.opens(user, id))
                        .map(id -> id + " " + model.readableOn(user, id))
                        .toList());
    }
}

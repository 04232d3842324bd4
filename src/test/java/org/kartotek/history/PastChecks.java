package org.kartotek.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.kartotek.support.Client;

/** Law 7: at the end of a history, the server's answers for its moments are what the model had then. */
record PastChecks(Client auditor, Model model, NavigableMap<Instant, Map<String, String>> past) {
    void reportsAtEveryMoment() {
        past.forEach((moment, rights) -> {
            Map<String, String> byUser = new TreeMap<>();
            model.users
                    .keySet()
                    .forEach(user -> auditor.get("/users/" + user + "/access?limit=1000&at=" + moment)
                            .items()
                            .forEach(row -> byUser.put(
                                    user + " " + row.get("record").asText(),
                                    row.get("right").asText())));
            Map<String, String> byRecord = new TreeMap<>();
            model.records
                    .keySet()
                    .forEach(id -> auditor.get("/records/" + id + "/access?at=" + moment)
                            .items()
                            .forEach(row -> byRecord.put(
                                    row.get("user").asText() + " " + id,
                                    row.get("right").asText())));
            assertThat(byUser).as("by user at %s", moment).isEqualTo(rights);
            assertThat(byRecord).as("by record at %s", moment).isEqualTo(rights);
        });
    }

    /** Each change of a right is matched to the first noted moment that follows it. */
    void timelinesAndSince() {
        List<String> expected = new ArrayList<>();
        Map<String, Instant> since = new HashMap<>();
        past.tailMap(past.firstKey(), false)
                .forEach((moment, rights) -> Model.differences(
                                past.lowerEntry(moment).getValue(), rights)
                        .forEach(row -> {
                            expected.add(row + " " + moment);
                            if (row.contains(" none ")) {
                                since.put(row.substring(0, row.indexOf(" none ")), moment);
                            }
                        }));
        List<String> told = new ArrayList<>();
        for (String id : model.records.keySet()) {
            auditor.get("/records/" + id + "/timeline?limit=1000")
                    .items()
                    .forEach(turn -> told.add(String.join(
                            " ",
                            turn.get("user").asText(),
                            id,
                            turn.get("before").asText(),
                            turn.get("after").asText(),
                            noted(turn.get("at")).toString())));
            auditor.get("/records/" + id + "/access")
                    .items()
                    .forEach(row -> assertThat(noted(row.get("since")))
                            .isEqualTo(since.get(row.get("user").asText() + " " + id)));
        }
        assertThat(told).containsExactlyInAnyOrderElementsOf(expected);
    }

    void comparisons() {
        Instant middle = List.copyOf(past.keySet()).get(past.size() / 2);
        List<String> told = model.users.keySet().stream()
                .flatMap(user -> auditor
                        .get("/users/" + user + "/access/changes?limit=1000&from=" + middle)
                        .rows("record", "before", "after")
                        .stream()
                        .map(row -> user + " " + row))
                .toList();
        assertThat(told).containsExactlyInAnyOrderElementsOf(Model.differences(past.get(middle), model.rights()));
    }

    private Instant noted(JsonNode time) {
        return past.ceilingKey(Instant.parse(time.asText()));
    }
}

package org.kartotek.review;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Town;

/** Makes random changes to the access to a few records. One that is refused simply changes nothing. */
final class RandomChanges {
    static final List<String> USERS = List.of("anna", "bo", "carl", "dina", "erik", "fay");

    /** Erik is deactivated now and then, so he makes no change. */
    private static final List<String> ACTORS = List.of("anna", "bo", "carl", "dina", "fay");

    private static final List<String> PARTIES = List.of(
            "user:erik~", "user:dina~", "user:bo~", "unit:hr~", "unit:it~", "team:project~", "group:staff-matters~");

    final List<String> records = new ArrayList<>();
    final List<String> cases = new ArrayList<>();
    final Map<String, String> caseOfRecord = new HashMap<>();

    private final Town town;
    private final Random random;
    private final Map<String, String> owners = new HashMap<>();
    private final Deque<Runnable> undoings = new ArrayDeque<>();

    RandomChanges(Town town, Random random) {
        this.town = town;
        this.random = random;
    }

    void step() {
        if (cases.size() < Math.min(2, records.size())) {
            putNewestOnCase();
            return;
        }
        if (records.size() < 2 || (records.size() < 5 && random.nextInt(6) == 0)) {
            create();
            return;
        }
        String id = any(records);
        String record = "/records/" + id;
        String name = owners.get(id);
        Client owner = town.as(name);
        switch (random.nextInt(13)) {
            case 0, 1 -> {
                Answer share = owner.post(
                        record + "/shares",
                        Map.of("channel", any(List.of("send", "participant")), "party", any(PARTIES)));
                if (share.status() == 201) {
                    undoings.add(() -> owner.delete(record + "/shares/" + share.id()));
                }
            }
            case 2 -> owner.patch(record, Map.of("level", any(List.of("involved", "unit", "all"))));
            case 3 -> owner.patch(record, Map.of("restriction", restriction(name)));
            case 4 -> {
                String onCase = any(cases);
                if (owner.patch(record, Map.of("case", onCase)).status() == 200) {
                    caseOfRecord.put(id, onCase);
                }
            }
            case 5 ->
                owner.patch(
                        "/cases/" + caseOfRecord.getOrDefault(id, any(cases)),
                        Map.of("restriction", restriction(name)));
            case 6 -> owner.patch(record, Map.of("inheritCaseRestriction", random.nextBoolean()));
            case 7 -> {
                owner.delete(record);
                undoings.addFirst(() -> owner.post("/bin/" + id + "/restore", "{}"));
            }
            case 8 -> {
                String deputy = "/users/" + name + "~/deputies/" + any(USERS) + "~";
                owner.put(deputy, "{}");
                undoings.add(() -> owner.delete(deputy));
            }
            case 9, 10 -> changePeople();
            default -> Optional.ofNullable(undoings.poll()).ifPresent(Runnable::run);
        }
    }

    private void create() {
        String name = any(ACTORS);
        String id = town.as(name)
                .post("/records", "{title: 'Random', level: 'all'}")
                .is(201)
                .id();
        records.add(id);
        owners.put(id, name);
    }

    private void putNewestOnCase() {
        String id = records.getLast();
        cases.add(town.as(owners.get(id))
                .post("/cases", Map.of("title", "Random", "record", id))
                .is(201)
                .id());
        caseOfRecord.put(id, cases.getLast());
    }

    private void changePeople() {
        switch (random.nextInt(4)) {
            // The user and their records move in one commit, with several entries.
            case 0, 1 ->
                town.admin()
                        .patch(
                                "/users/" + any(USERS) + "~?records=follow",
                                Map.of("units", List.of(any(List.of("hr~", "it~")))));
            case 2 -> town.putSet("team:project", List.of(any(USERS) + "~", any(USERS) + "~"));
            default ->
                town.admin().patch("/users/erik~", Map.of(any(List.of("active", "limited")), random.nextBoolean()));
        }
    }

    private List<String> restriction(String owner) {
        return random.nextInt(3) == 0 ? List.of() : List.of("user:" + owner + "~", any(PARTIES));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

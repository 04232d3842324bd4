package org.kartotek.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.kartotek.access.Person;

/** Times lists, pages and reports on a running server. */
record ReadTimes(Server server, Sample sample, Results results, String name) {
    private static final Duration EACH = Duration.ofSeconds(8);
    private static final int SESSIONS = 50;

    void lists() throws Exception {
        results.lists(name + ".route", server.routes(), 1_500, EACH);
        results.lists(name + ".service", server.probe("service"), 1_500, EACH);
        results.lists(
                Map.of(name + ".filtered", server.probe("filtered"), name + ".unfiltered", server.probe("unfiltered")),
                1_500,
                EACH);
    }

    /** Each request is from another session, and for another record that its user can read. */
    void pages() throws Exception {
        List<UserClient> visitors = new ArrayList<>();
        Map<UserClient, List<String>> records = new HashMap<>();
        for (Person person : Staff.ordinary().subList(0, SESSIONS)) {
            UserClient client = server.as(person.username()).signIn();
            visitors.add(client);
            records.put(
                    client,
                    client.get("/records?sort=title&q=" + Vocabulary.common(new Random(visitors.size())) + "&limit=50")
                            .get("items")
                            .findValuesAsText("id"));
        }
        Map<String, String> pages = new TreeMap<>(Map.of(
                "list",
                "/records/list",
                "search",
                "/records/list?q=",
                "window",
                "/records/view?id=",
                "cases",
                "/cases/list",
                "access",
                "/records/access?id=",
                "home",
                "/home"));
        Random random = new Random(6);
        // The first pass only warms up, since the pages share most of their code.
        for (int pass = 0; pass < 2; pass++) {
            for (Map.Entry<String, String> page : pages.entrySet()) {
                results.measure(name + ".page." + page.getKey(), 600, EACH, round -> {
                    UserClient client = visitors.get(round % SESSIONS);
                    String path = page.getValue()
                            + (page.getValue().endsWith("id=")
                                    ? records.get(client).get(random.nextInt(50))
                                    : page.getValue().endsWith("q=") ? Vocabulary.common(random) : "");
                    return Results.millis(() -> client.page(path));
                });
            }
        }
    }

    /** Reaches the 1,000th page by following cursors past the rows before it. */
    void deepPages() throws Exception {
        for (String sort : List.of("-number", "title")) {
            List<Map.Entry<UserClient, String>> cursors = new ArrayList<>();
            for (Person person : Staff.ordinary().subList(0, 3)) {
                UserClient client = server.as(person.username());
                String cursor = "";
                for (int step = 0; step < 25; step++) {
                    cursor = client.get("/records?limit=999&sort=" + sort + "&cursor=" + cursor)
                            .get("next")
                            .asText();
                }
                cursors.add(Map.entry(client, cursor));
            }
            Map<String, Results.Trial> trials = new HashMap<>();
            for (boolean deep : List.of(false, true)) {
                trials.put(name + (deep ? ".page1000." : ".page1.") + sort, round -> {
                    Map.Entry<UserClient, String> from = cursors.get(round % cursors.size());
                    return Results.millis(() ->
                            from.getKey().get("/records?sort=" + sort + "&cursor=" + (deep ? from.getValue() : "")));
                });
            }
            results.inTurns(trials, 300, EACH);
        }
    }

    /** Each report is for a different past moment, from the last half year. */
    void reports() throws Exception {
        UserClient auditor = server.as(Staff.user(Staff.AUDITOR).key());
        List<Person> people = Staff.ordinary();
        Random random = new Random(7);
        Map<String, Results.Trial> users = new HashMap<>();
        Map<String, Results.Trial> records = new HashMap<>();
        for (String when : List.of("now", "past")) {
            Supplier<String> at = () -> when.equals("now")
                    ? ""
                    : "?at=" + Instant.now().minus(Duration.ofMinutes(random.nextInt(1_000, 260_000)));
            users.put(
                    name + ".user." + when,
                    round -> Results.millis(
                            () -> auditor.get("/users/" + people.get(round).username() + "/access" + at.get())));
            records.put(
                    name + ".record." + when,
                    round -> Results.millis(() ->
                            auditor.get("/records/" + random.nextInt(1, sample.records() / 3) + "/access" + at.get())));
        }
        results.inTurns(users, 300, EACH);
        results.inTurns(records, 300, EACH);
        results.measure(name + ".findings", 9, EACH, round -> Results.millis(() -> auditor.get("/findings")));
        results.measure(name + ".matrix", 9, EACH, round -> Results.millis(() -> auditor.get("/matrix")));
    }

    /** Exports everything that the user in 200 groups can read. */
    void export() throws Exception {
        UserClient client = server.as(Staff.user(Staff.IN_200_GROUPS).key());
        long total = client.get("/records").get("total").asLong();
        results.add(name + ".export", Results.millis(() -> {
            if (client.countLines("/records?format=csv") != total + 1) {
                throw new IllegalStateException("The export does not have the list's " + total + " rows.");
            }
        }));
        results.add(name + ".export.rows", total);
    }
}

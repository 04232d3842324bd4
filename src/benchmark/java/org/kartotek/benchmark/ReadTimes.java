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
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.data.Staff;
import org.kartotek.benchmark.data.Vocabulary;
import org.kartotek.benchmark.lists.ListSeries;
import org.kartotek.benchmark.lists.ServerLists;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Server;
import org.kartotek.benchmark.server.UserClient;

/** Times lists, pages and reports on a running server. */
record ReadTimes(Server server, Sample sample, Results results, String name, Duration each) {
    private static final int SESSIONS = 50;

    void lists() throws Exception {
        ServerLists lists = new ServerLists(server);
        ListSeries.warmUp(lists.routes(), each.multipliedBy(4));
        ListSeries.measure(Map.of(name + ".route", lists.routes()), each, results);
        ListSeries.measure(
                Map.of(name + ".filtered", lists.probe("filtered"), name + ".unfiltered", lists.probe("unfiltered")),
                each,
                results);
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
                results.measure(name + ".page." + page.getKey(), 600, each, round -> {
                    UserClient client = visitors.get(round % SESSIONS);
                    String path = page.getValue()
                            + (page.getValue().endsWith("id=")
                                    ? records.get(client).get(random.nextInt(50))
                                    : page.getValue().endsWith("q=") ? Vocabulary.common(random) : "");
                    return Results.millis(() -> client.open(path));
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
            results.inTurns(trials, 300, each);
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
        results.inTurns(users, 300, each);
        results.inTurns(records, 300, each);
        results.measure(name + ".findings", 9, each, round -> Results.millis(() -> auditor.get("/findings")));
        results.measure(name + ".matrix", 9, each, round -> Results.millis(() -> auditor.get("/matrix")));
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

package org.kartotek.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.kartotek.access.Person;
import org.kartotek.benchmark.data.Staff;
import org.kartotek.benchmark.data.Vocabulary;
import org.kartotek.benchmark.lists.BackgroundWriter;
import org.kartotek.benchmark.lists.ServerLists;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Server;
import org.kartotek.benchmark.server.UserClient;

/** Times a list with a record in its pane beside the same list without, in turns and with writes going on. */
record PaneTimes(Workspace workspace, Plan plan, Results results) {

    private static final int SESSIONS = 50;

    void measure() throws Exception {
        results.add("pane.records", plan.large().records());
        try (Server server = workspace.withProbe(plan.large()).serve();
                BackgroundWriter writer = new ServerLists(server).startWriter(plan.large())) {
            List<UserClient> visitors = new ArrayList<>();
            List<List<String>> records = new ArrayList<>();
            for (Person person : Staff.ordinary().subList(0, SESSIONS)) {
                UserClient client = server.as(person.username()).signIn();
                visitors.add(client);
                records.add(client.get("/records?limit=50&q=" + Vocabulary.common(new Random(visitors.size())))
                        .get("items")
                        .findValuesAsText("id"));
            }
            Random random = new Random(6);
            Map<String, String> pages = Map.of(
                    "plain",
                    "/records/list",
                    "withPane",
                    "/records/list?selected=",
                    "alone",
                    "/records/pane?selected=");
            // The first pass only warms up.
            for (String pass : List.of("paneWarmUp.", "pane.")) {
                Map<String, Results.Trial> trials = new HashMap<>();
                pages.forEach((name, path) -> trials.put(pass + name, round -> {
                    List<String> readable = records.get(round % SESSIONS);
                    String id = path.endsWith("=") ? readable.get(random.nextInt(readable.size())) : "";
                    return Results.millis(() -> visitors.get(round % SESSIONS).open(path + id));
                }));
                results.inTurns(trials, 3_000, plan.series().multipliedBy(4));
            }
        }
    }
}

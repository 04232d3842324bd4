package org.kartotek.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.kartotek.benchmark.data.ContactData;
import org.kartotek.benchmark.data.Staff;
import org.kartotek.benchmark.lists.BackgroundWriter;
import org.kartotek.benchmark.lists.ServerLists;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Server;
import org.kartotek.benchmark.server.UserClient;
import org.kartotek.records.correspondents.CorrespondentRole;

/** Times the picker's suggestions beside a list of records, both by route, in turns and with writes going on. */
record ContactTimes(Workspace workspace, Plan plan, Results results) {

    private static final int USERS = 50;
    private static final String SUGGESTIONS = "/contacts?limit=8&q=";

    void measure() throws Exception {
        int contacts = ContactData.contacts(plan.large());
        results.add("contacts.records", plan.large().records());
        results.add("contacts.contacts", contacts);
        try (Server server = workspace.withContacts(plan.large()).serve();
                BackgroundWriter writer = new ServerLists(server).startWriter(plan.large())) {
            List<UserClient> users = Staff.ordinary().subList(0, USERS).stream()
                    .map(person -> server.as(person.username()))
                    .toList();
            List<Double> met = new ArrayList<>();
            for (UserClient user : users) {
                met.add(user.get(SUGGESTIONS).get("total").asDouble());
            }
            results.add("contacts.met", met);
            Random random = new Random(7);
            Supplier<String> lastName = () -> ContactData.contact(random.nextInt(contacts), CorrespondentRole.SENDER)
                    .name()
                    .split(" ", -1)[1];
            Map<String, Supplier<String>> routes = Map.of(
                    "list", () -> "/records",
                    "typed", () -> SUGGESTIONS + lastName.get().substring(0, random.nextInt(2, 6)),
                    "oneLetter", () -> SUGGESTIONS + lastName.get().charAt(0));
            // The first pass only warms up.
            for (String pass : List.of("contactsWarmUp.", "contacts.")) {
                Map<String, Results.Trial> trials = new HashMap<>();
                routes.forEach((name, route) -> trials.put(pass + name, round -> {
                    String address = route.get();
                    return Results.millis(() -> users.get(round % USERS).call("GET", address, ""));
                }));
                results.inTurns(trials, 3_000, plan.series().multipliedBy(4));
            }
        }
    }
}

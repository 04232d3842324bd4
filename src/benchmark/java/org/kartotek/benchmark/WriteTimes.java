package org.kartotek.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.data.Staff;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Server;
import org.kartotek.benchmark.server.UserClient;

/** Times a change together with the next list, and checks that the list shows the change. */
record WriteTimes(Server server, Results results, String name, Duration each) {
    private static final int ROUNDS = 240;

    void all() throws Exception {
        List<Person> people = Staff.ordinary();
        UserClient owner = server.as(Staff.user(0).key());
        List<String> own =
                owner.get("/records?mine=true&limit=500").get("items").findValuesAsText("id");
        results.measure(
                name + ".edit",
                ROUNDS,
                each,
                round -> Results.millis(() -> {
                    owner.send("PATCH", "/records/" + own.get(round), Map.of("title", "Edited " + System.nanoTime()));
                    server.as(people.get(round).username()).get("/records");
                }));
        membership(people);
        restrict("large", Sample.LARGE_CASE, owner, people);
        restrict("small", Sample.SMALL_CASE, owner, people);
    }

    private void membership(List<Person> people) throws Exception {
        Party team = Staff.set(0);
        UserClient admin = server.as("admin");
        List<Person> outsiders =
                people.stream().filter(person -> !person.isIn(team)).toList();
        List<String> members = Staff.members(team);
        results.measure(name + ".membership", ROUNDS, each, round -> {
            UserClient joiner = server.as(outsiders.get(round).username());
            long before = joiner.get("/records").get("total").asLong();
            List<String> joined = Stream.concat(members.stream(), Stream.of(joiner.username()))
                    .toList();
            return Results.millis(() -> {
                admin.send(
                        "PUT",
                        "/teams/" + team.key(),
                        Map.of("name", "Circle", "authority", Staff.AUTHORITY, "members", joined));
                expect(joiner.get("/records").get("total").asLong() > before, "joining a team");
            });
        });
        admin.send(
                "PUT",
                "/teams/" + team.key(),
                Map.of("name", "Circle", "authority", Staff.AUTHORITY, "members", members));
    }

    private void restrict(String size, int id, UserClient owner, List<Person> people) throws Exception {
        results.measure(name + ".restrict." + size, ROUNDS / 2, each, round -> {
            UserClient outsider = server.as(people.get(round).username());
            double millis = Results.millis(() -> {
                owner.send("PATCH", "/cases/" + id, Map.of("restriction", List.of("user:" + owner.username())));
                outsider.get("/records");
            });
            expect(outsider.get("/records?case=" + id).get("total").asLong() == 0, "a restriction");
            owner.send("PATCH", "/cases/" + id, Map.of("restriction", List.of()));
            expect(outsider.get("/records?case=" + id).get("total").asLong() > 0, "lifting a restriction");
            return millis;
        });
    }

    private static void expect(boolean shown, String change) {
        if (!shown) {
            throw new IllegalStateException("The next list does not show " + change + ".");
        }
    }
}

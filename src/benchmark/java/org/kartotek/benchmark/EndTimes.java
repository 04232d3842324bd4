package org.kartotek.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kartotek.access.Person;
import org.kartotek.access.RecordRules;
import org.kartotek.benchmark.data.EndData;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.data.Staff;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Server;
import org.kartotek.benchmark.server.UserClient;

/** Times lists by route: with a million pending ends against none, and while 10,000 shares end at one instant. */
record EndTimes(Workspace workspace, Plan plan, Results results) {
    private static final int AT_ONCE = 10_000;
    private static final int ROUNDS = 3;
    private static final int RECIPIENTS = 50;
    private static final Duration BETWEEN_ROUNDS = Duration.ofSeconds(30);
    private static final Duration FOR_EACH_SHARE = Duration.ofMillis(6);

    /** A list that overlaps this much time from the instant on has met it. */
    private static final Duration INSTANT = Duration.ofMillis(20);

    private static final Duration AFTERWARDS = Duration.ofSeconds(10);

    private record Timed(Instant start, double millis) {
        boolean overlaps(Instant from, Duration length) {
            return start.isBefore(from.plus(length))
                    && start.plusNanos((long) (millis * 1e6)).isAfter(from);
        }
    }

    void measure() throws Exception {
        results.add("ends.records", plan.large().records());
        results.add("ends.pending", EndData.PENDING);
        List<Person> recipients = Staff.ordinary().subList(1, RECIPIENTS + 1);
        try (Server server = workspace.withEnds(plan.large()).serve()) {
            List<UserClient> users = clients(server, recipients);
            try (Server without = workspace.ours(plan.large()).serve()) {
                List<UserClient> others = clients(without, recipients);
                for (String pass : List.of("endsWarmUp.", "ends.")) {
                    results.inTurns(
                            Map.of(
                                    pass + "list",
                                    round -> list(users, round),
                                    pass + "without",
                                    round -> list(others, round)),
                            12_000,
                            plan.series().multipliedBy(15));
                }
            }
            endTogether(server, recipients, users);
        }
    }

    private void endTogether(Server server, List<Person> recipients, List<UserClient> users) throws Exception {
        long before = total(users);
        Instant first = Instant.now()
                .plus(FOR_EACH_SHARE.multipliedBy(ROUNDS * AT_ONCE))
                .plus(BETWEEN_ROUNDS)
                .truncatedTo(ChronoUnit.SECONDS)
                .plusMillis(500);
        share(server, recipients, first);
        if (Instant.now().plus(AFTERWARDS).isAfter(first)) {
            throw new IllegalStateException("The shares could not be made in time.");
        }
        List<Double> usual = new ArrayList<>();
        List<Double> held = new ArrayList<>();
        List<Double> afterwards = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Instant moment = first.plus(BETWEEN_ROUNDS.multipliedBy(round));
            requireTotal(users, before + (long) (ROUNDS - round) * AT_ONCE);
            List<Timed> lists = listUntil(users, moment.plus(AFTERWARDS));
            held.add(lists.stream()
                    .filter(list -> list.overlaps(moment, INSTANT))
                    .mapToDouble(Timed::millis)
                    .max()
                    .orElseThrow());
            lists.stream()
                    .filter(list -> list.overlaps(moment, AFTERWARDS))
                    .forEach(list -> afterwards.add(list.millis()));
        }
        requireTotal(users, before);
        Thread.sleep(BETWEEN_ROUNDS);
        listUntil(users, Instant.now().plus(AFTERWARDS)).forEach(list -> usual.add(list.millis()));
        results.add("ends.usual", usual);
        results.add("ends.held", held);
        results.add("ends.afterwards", afterwards);
    }

    /** Each share is on a record of its own, which its recipient could not read. */
    private void share(Server server, List<Person> recipients, Instant first) throws IOException {
        int made = 0;
        for (Sample.Item item : (Iterable<Sample.Item>) plan.large().items()::iterator) {
            Person owner = Staff.PEOPLE.get(item.owner());
            Person recipient = recipients.get(made % RECIPIENTS);
            boolean isUsable = RecordRules.decide(owner, item.facts()).canRead()
                    && RecordRules.gates(recipient, item.facts()).isEmpty()
                    && !RecordRules.decide(recipient, item.facts()).canRead()
                    && !EndData.reaches(plan.large(), item.id(), recipient);
            if (isUsable) {
                Instant until = first.plus(BETWEEN_ROUNDS.multipliedBy(made / AT_ONCE));
                server.as(owner.username())
                        .send(
                                "POST",
                                "/records/" + item.id() + "/shares",
                                Map.of(
                                        "channel",
                                        "send",
                                        "party",
                                        recipient.party().toString(),
                                        "until",
                                        until.toString()));
                if (++made == ROUNDS * AT_ONCE) {
                    return;
                }
            }
        }
        throw new IllegalStateException("The sample has too few records.");
    }

    private static List<Timed> listUntil(List<UserClient> users, Instant end) throws Exception {
        List<Timed> lists = new ArrayList<>();
        for (Instant start = Instant.now(); start.isBefore(end); start = Instant.now()) {
            lists.add(new Timed(start, list(users, lists.size())));
            Thread.sleep(2);
        }
        return lists;
    }

    private static double list(List<UserClient> users, int round) throws Exception {
        return Results.millis(() -> users.get(round % RECIPIENTS).call("GET", "/records", ""));
    }

    private static void requireTotal(List<UserClient> users, long expected) throws IOException {
        long found = total(users);
        if (found != expected) {
            throw new IllegalStateException("The recipients read " + found + " records, and not " + expected + ".");
        }
    }

    private static long total(List<UserClient> users) throws IOException {
        long total = 0;
        for (UserClient user : users) {
            total += user.get("/records?limit=1").get("total").asLong();
        }
        return total;
    }

    private static List<UserClient> clients(Server server, List<Person> people) {
        return people.stream().map(person -> server.as(person.username())).toList();
    }
}

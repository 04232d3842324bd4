package org.kartotek.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.access.Keyed;
import org.kartotek.access.Right;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.SlowOnDerby;
import org.kartotek.support.Town;

/** Holds the reports over a period equal to what the report on one moment says at every position of the log. */
@ExtendWith(Portal.class)
@SlowOnDerby
class RandomPeriodsIT {

    private static final int STEPS = 90;
    private static final int PERIODS = 25;

    /** A right by record and username, and each record's case. */
    private record State(Map<String, Map<String, Right>> rights, Map<String, String> cases) {
        Right of(String record, String user) {
            return rights.getOrDefault(record, Map.of()).getOrDefault(user, Right.NONE);
        }

        Right onCase(String caseId, String user) {
            return cases.keySet().stream()
                    .filter(record -> cases.get(record).equals(caseId))
                    .map(record -> of(record, user))
                    .reduce(Right.NONE, Right::max);
        }
    }

    private final Town town = new Town();
    private final Client auditor = town.withRole("hanne", "auditor");
    private final Random random = new Random();
    private final RandomChanges changes = new RandomChanges(town, random);
    private final NavigableMap<Instant, State> states = new TreeMap<>();

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void everyPeriodAgreesWithTheMomentsInIt(long seed) {
        random.setSeed(seed);
        noteNewMoments();
        Instant start = states.lastKey();
        for (int step = 0; step < STEPS; step++) {
            changes.step();
            noteNewMoments();
        }
        List<Instant> moments = List.copyOf(states.tailMap(start).keySet());
        assertThat(moments).hasSizeGreaterThan(STEPS / 3);

        check(start, states.lastKey());
        for (int i = 0; i < PERIODS; i++) {
            int first = 1 + random.nextInt(moments.size() - 1);
            Instant to = moments.get(first + random.nextInt(moments.size() - first));
            // Each end is at a change, or just before it.
            Instant from = moments.get(first).minusMillis(random.nextInt(2));
            check(from, from.isBefore(to) ? to.minusMillis(random.nextInt(2)) : to);
        }
    }

    private void noteNewMoments() {
        for (JsonNode entry : auditor.get("/audit?limit=10").items()) {
            Instant at = Instant.parse(entry.get("at").asText());
            if (entry.hasNonNull("change")
                    && !states.containsKey(at)
                    && (states.isEmpty() || at.isAfter(states.firstKey()))) {
                Map<String, Map<String, Right>> rights = new HashMap<>();
                changes.records.forEach(record -> rights.put(
                        record,
                        auditor.get("/records/" + record + "/access?at=" + at).items().stream()
                                .collect(Collectors.toMap(
                                        row -> row.get("user").asText(),
                                        row -> Keyed.find(
                                                        Right.class,
                                                        row.get("right").asText())
                                                .orElseThrow()))));
                states.put(at, new State(rights, Map.copyOf(changes.caseOfRecord)));
            }
        }
    }

    private void check(Instant from, Instant to) {
        List<String> users = Stream.concat(RandomChanges.USERS.stream(), Stream.of("hanne"))
                .map(name -> name + "~")
                .toList();
        for (String record : changes.records) {
            checkReport("/records/" + record, "user", users, from, to, (state, user) -> state.of(record, user));
        }
        for (String caseId : changes.cases) {
            checkReport("/cases/" + caseId, "user", users, from, to, (state, user) -> state.onCase(caseId, user));
        }
        for (String user : users) {
            checkReport(
                    "/users/" + user, "record", changes.records, from, to, (state, record) -> state.of(record, user));
        }
    }

    private void checkReport(
            String subject,
            String key,
            List<String> candidates,
            Instant from,
            Instant to,
            BiFunction<State, String, Right> rightOf) {
        List<String> expected = candidates.stream()
                .flatMap(candidate ->
                        expectedRow(from, to, state -> rightOf.apply(state, candidate))
                                .map(row -> candidate + " " + row)
                                .stream())
                .toList();
        String route = subject + "/access?from=" + from + "&to=" + to;
        Answer answer = auditor.get(route);
        assertThat(answer.items().stream()
                        .map(row ->
                                row.get(key).asText() + " " + row.get("right").asText() + " "
                                        + row.get("periods")
                                                .valueStream()
                                                .map(period -> period.valueStream()
                                                        .map(JsonNode::asText)
                                                        .toList())
                                                .toList()))
                .as(route)
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(answer.total()).isEqualTo(expected.size());
    }

    private Optional<String> expectedRow(Instant from, Instant to, Function<State, Right> rightIn) {
        List<List<String>> periods = new ArrayList<>();
        Right held = rightIn.apply(states.floorEntry(from).getValue());
        Right highest = held;
        Instant since = from;
        for (Map.Entry<Instant, State> state :
                states.subMap(from, false, to, true).entrySet()) {
            Right right = rightIn.apply(state.getValue());
            if (right != held) {
                periods.add(List.of(since.toString(), state.getKey().toString(), held.key()));
                held = right;
                highest = highest.max(right);
                since = state.getKey();
            }
        }
        periods.add(List.of(since.toString(), to.toString(), held.key()));
        periods.removeIf(period -> period.getLast().equals("none"));
        return periods.isEmpty() ? Optional.empty() : Optional.of(highest.key() + " " + periods);
    }
}

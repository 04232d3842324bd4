package org.kartotek.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogEntry;
import org.kartotek.history.AccessHistory;

/** Works out when rights changed, by making the decision again after each change to the record or to the user. */
@ApplicationScoped
public class TimelineCalculator {
    /** A change of one user's right to one record, and the log entries that caused it. */
    record RightChange(String username, long recordId, Right before, Right after, List<LogEntry> causes) {
        Instant at() {
            return causes.getFirst().at();
        }
    }

    private record Step(String username, long recordId, long sequence, Right before, Right after) {}

    @Inject
    private ChangeLog log;

    /** The changes of each user's right to each record, in order of time for each such pair. */
    List<RightChange> rightChanges(List<AccessHistory> histories, List<String> usernames, ReportMoment until) {
        List<Step> steps = histories.stream()
                .flatMap(history -> steps(history, usernames, until).stream())
                .toList();
        Map<Long, LogEntry> entries =
                log.entries(steps.stream().map(Step::sequence).collect(Collectors.toSet()));
        List<RightChange> changes = new ArrayList<>();
        for (Step step : steps) {
            LogEntry cause = Objects.requireNonNull(entries.get(step.sequence()));
            RightChange change =
                    new RightChange(step.username(), step.recordId(), step.before(), step.after(), List.of(cause));
            // Entries with one time were committed together, so nobody ever had the right that lies between them.
            if (!changes.isEmpty() && sameCommit(changes.getLast(), change)) {
                RightChange earlier = changes.removeLast();
                change = new RightChange(
                        step.username(),
                        step.recordId(),
                        earlier.before(),
                        step.after(),
                        Stream.concat(earlier.causes().stream(), Stream.of(cause))
                                .toList());
            }
            changes.add(change);
        }
        return changes.stream()
                .filter(change -> change.before() != change.after())
                .toList();
    }

    /** When each user's latest spell of access to each record began, under the key that the function gives. */
    <K> Map<K, Instant> accessSince(
            List<AccessHistory> histories, List<String> usernames, ReportMoment until, Function<RightChange, K> key) {
        return rightChanges(histories, usernames, until).stream()
                .filter(change -> change.before() == Right.NONE)
                .collect(Collectors.toMap(key, RightChange::at, (earlier, later) -> later));
    }

    private static boolean sameCommit(RightChange one, RightChange other) {
        return one.username().equals(other.username())
                && one.recordId() == other.recordId()
                && one.at().equals(other.at());
    }

    private static List<Step> steps(AccessHistory history, List<String> usernames, ReportMoment until) {
        NavigableMap<Long, RecordFacts> states = new TreeMap<>();
        history.changes()
                .headSet(until.sequence(), true)
                .forEach(change -> states.put(change, history.factsAt(change).orElseThrow()));
        List<Step> steps = new ArrayList<>();
        for (String username : states.isEmpty() ? List.<String>of() : usernames) {
            NavigableSet<Long> changes = new TreeSet<>(states.keySet());
            changes.addAll(until.people()
                    .statesOf(username)
                    .subMap(states.firstKey(), true, until.sequence(), true)
                    .keySet());
            Right before = Right.NONE;
            for (long change : changes) {
                Right after = RecordRules.decide(
                                until.people().at(username, change),
                                Objects.requireNonNull(states.floorEntry(change))
                                        .getValue())
                        .right();
                if (after != before) {
                    steps.add(new Step(username, history.id(), change, before, after));
                }
                before = after;
            }
        }
        return steps;
    }
}

package org.kartotek.review.periods;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogEntry;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Parameters;
import org.kartotek.history.AccessHistory;
import org.kartotek.organisation.PersonHistoryCache;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.store.Clock;

/** Reads a report's period, and puts times to the states of records and people within it. Call it inside a read. */
@ApplicationScoped
public class PeriodDates {

    @Inject
    private ChangeLog log;

    @Inject
    private Clock clock;

    @Inject
    private PersonHistoryCache people;

    /** Takes {@code from} and {@code to}. An end that is left out or lies ahead is now. */
    ReportPeriod read(Parameters parameters) {
        FieldErrors errors = new FieldErrors();
        Instant from = errors.value(() -> parameters.moment("from"), Optional.<Instant>empty())
                .orElse(ReportPeriod.BEGINNING);
        Instant asked = errors.value(() -> readEnd(parameters), Optional.<Instant>empty())
                .orElse(Instant.MAX);
        errors.finish();
        // A change is dated up to a millisecond ahead of the clock.
        Instant now = Collections.max(List.of(clock.now(), log.head().at()));
        if (from.isAfter(asked)) {
            throw Refusal.invalid("from", "invalid_value.period");
        }
        if (from.isAfter(now)) {
            throw Refusal.invalid(
                    "from", "invalid_value.future", Input.label("from"), Input.quoted(parameters.required("from")));
        }
        Instant to = asked.isBefore(now) ? asked : now;
        return new ReportPeriod(
                from,
                to,
                log.sequenceAt(from),
                log.sequenceAt(to),
                people.people(),
                log.head().hash());
    }

    /** Each user's states in the period, in order of time. */
    Map<String, List<Dated<Person>>> ofPeople(ReportPeriod period, Collection<String> usernames) {
        return date(
                period,
                usernames,
                username -> period.people().statesOf(username).navigableKeySet(),
                (username, position) -> Optional.of(period.people().at(username, position)));
    }

    /** The ids of the records that had each set of facts, and when, so that equal facts are decided once. */
    static Map<RecordFacts, List<Dated<Long>>> byFacts(Map<AccessHistory, List<Dated<RecordFacts>>> records) {
        Map<RecordFacts, List<Dated<Long>>> byFacts = new LinkedHashMap<>();
        records.forEach((history, states) ->
                states.forEach(state -> byFacts.computeIfAbsent(state.value(), facts -> new ArrayList<>())
                        .add(new Dated<>(history.id(), state.from(), state.until()))));
        return byFacts;
    }

    /** Each record's states in the period, without those that fail the test. */
    Map<AccessHistory, List<Dated<RecordFacts>>> ofRecords(
            ReportPeriod period, List<AccessHistory> histories, Predicate<RecordAccess> wanted) {
        return date(
                period,
                histories,
                AccessHistory::changes,
                (history, position) -> Optional.ofNullable(history.states().floorEntry(position))
                        .filter(state -> wanted.test(state.getValue()))
                        .flatMap(state -> history.factsAt(position)));
    }

    /** The last change of each of the user's states in the period. */
    List<Long> lastChangesOf(ReportPeriod period, List<Dated<Person>> states) {
        return states.stream()
                .map(state -> state.until().isAfter(period.to())
                        ? period.last()
                        : log.sequenceAt(state.until().minusMillis(1)))
                .toList();
    }

    private <K, T> Map<K, List<Dated<T>>> date(
            ReportPeriod period,
            Collection<K> subjects,
            Function<K, NavigableSet<Long>> changes,
            BiFunction<K, Long, Optional<T>> stateAt) {
        Map<K, List<Long>> positions = new LinkedHashMap<>();
        subjects.forEach(subject -> positions.put(subject, period.positionsOf(changes.apply(subject))));
        Map<Long, LogEntry> entries = log.entries(
                positions.values().stream().flatMap(own -> own.stream().skip(1)).collect(Collectors.toSet()));

        Map<K, List<Dated<T>>> dated = new LinkedHashMap<>();
        positions.forEach((subject, own) -> {
            List<Dated<T>> states = new ArrayList<>();
            Instant from = period.from();
            for (int next = 1; next <= own.size(); next++) {
                Instant until = next == own.size()
                        ? period.end()
                        : Objects.requireNonNull(entries.get(own.get(next))).at();
                // Entries with one time were committed together, so a state between them never held.
                Optional<T> state = from.isBefore(until) ? stateAt.apply(subject, own.get(next - 1)) : Optional.empty();
                if (state.isPresent()) {
                    states.add(new Dated<>(state.get(), from, until));
                }
                from = until;
            }
            dated.put(subject, states);
        });
        return dated;
    }

    /** A date alone takes in that day, but not the midnight after it. */
    private static Optional<Instant> readEnd(Parameters parameters) {
        Optional<Instant> exact = parameters.moment("to");
        Optional<Instant> daysEnd = parameters.momentOrDaysEnd("to");
        return daysEnd.equals(exact) ? exact : daysEnd.map(midnight -> midnight.minusMillis(1));
    }
}

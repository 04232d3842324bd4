package org.kartotek.review.periods;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Decision;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.Reason;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.organisation.Organisation;
import org.kartotek.review.Explanation;
import org.kartotek.review.RecordLabel;

/** Gathers when one user had which right, on one record or on any of several, and how often they used it. */
final class AccessTally {
    /** For each right, the ends of its spells by their beginnings. No two of them touch. */
    private final Map<Right, NavigableMap<Instant, Instant>> spells = new EnumMap<>(Right.class);

    private final Set<Grant> grants = new LinkedHashSet<>();
    private long records;
    private long views;
    private long downloads;

    /** Decides each pair of a state of the user and a state of a record. A record must not come again in a later call. */
    void addAccess(List<Dated<Person>> user, Map<RecordFacts, List<Dated<Long>>> recordsByFacts) {
        Set<Long> readable = new HashSet<>();
        for (Dated<Person> person : user) {
            recordsByFacts.forEach((facts, states) -> {
                Decision decision = RecordRules.decide(person.value(), facts);
                if (!decision.canRead()) {
                    return;
                }
                for (Dated<Long> state : states) {
                    Instant from = later(person.from(), state.from());
                    Instant until = earlier(person.until(), state.until());
                    if (from.isBefore(until)) {
                        addSpell(decision.right(), from, until);
                        grants.addAll(decision.grants());
                        readable.add(state.value());
                    }
                }
            });
        }
        records += readable.size();
    }

    void addUse(long moreViews, long moreDownloads) {
        views += moreViews;
        downloads += moreDownloads;
    }

    boolean hadAccess() {
        return records > 0;
    }

    boolean wasUsed() {
        return views + downloads > 0;
    }

    boolean isEmpty() {
        return records + views + downloads == 0;
    }

    /** Without a record the row is for a case, and has one grant for each reason. */
    PeriodRow row(Organisation organisation, String username, @Nullable RecordLabel record, Instant periodEnd) {
        Set<Reason> named = EnumSet.noneOf(Reason.class);
        List<Grant> shown = grants.stream()
                .filter(grant -> record != null || named.add(grant.reason()))
                .toList();
        Right highest = spells.keySet().stream().reduce(Right.NONE, Right::max);
        return new PeriodRow(
                organisation.named(Party.user(username)),
                record,
                records,
                Explanation.of(organisation, new Decision(highest, shown, List.of())),
                periods(periodEnd),
                views,
                downloads);
    }

    /** The highest right at each time. Times with none are left out. */
    private List<RightPeriod> periods(Instant periodEnd) {
        NavigableSet<Instant> turns = new TreeSet<>();
        spells.values().forEach(ofRight -> {
            turns.addAll(ofRight.keySet());
            turns.addAll(ofRight.values());
        });
        List<RightPeriod> periods = new ArrayList<>();
        Right held = Right.NONE;
        Instant since = Instant.MIN;
        for (Instant turn : turns) {
            Right right = rightAt(turn);
            if (right != held) {
                if (held != Right.NONE) {
                    periods.add(new RightPeriod(since, earlier(turn, periodEnd), held));
                }
                held = right;
                since = turn;
            }
        }
        return periods;
    }

    private Right rightAt(Instant moment) {
        return spells.entrySet().stream()
                .filter(ofRight -> {
                    Map.Entry<Instant, Instant> spell = ofRight.getValue().floorEntry(moment);
                    return spell != null && spell.getValue().isAfter(moment);
                })
                .map(Map.Entry::getKey)
                .reduce(Right.NONE, Right::max);
    }

    private void addSpell(Right right, Instant from, Instant until) {
        NavigableMap<Instant, Instant> ofRight = spells.computeIfAbsent(right, key -> new TreeMap<>());
        Instant begin = from;
        Instant end = until;
        for (Map.Entry<Instant, Instant> touching = ofRight.floorEntry(end);
                touching != null && !touching.getValue().isBefore(begin);
                touching = ofRight.floorEntry(end)) {
            begin = earlier(begin, touching.getKey());
            end = later(end, touching.getValue());
            ofRight.remove(touching.getKey());
        }
        ofRight.put(begin, end);
    }

    private static Instant earlier(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}

package org.kartotek.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.audit.ChangeLog;
import org.kartotek.store.Rows;

/** Keeps {@link People} in memory, and loads it again when the organisation has changed. */
@ApplicationScoped
public class PeopleHistory {
    private record Loaded(long sequence, People people) {}

    @Inject
    private Rows rows;

    @Inject
    private ChangeLog log;

    @Inject
    private Directories directories;

    private volatile Loaded loaded = new Loaded(0, new People(Map.of(), List.of()));

    public People people() {
        long sequence = log.head().organisationSequence();
        Loaded known = loaded;
        if (known.sequence() != sequence) {
            known = new Loaded(sequence, load());
            loaded = known;
        }
        return known.people();
    }

    private People load() {
        Map<String, NavigableMap<Long, Standing>> standings = new HashMap<>();
        rows.all(AccountRow.class)
                .forEach(row -> standings
                        .computeIfAbsent(row.username(), key -> new TreeMap<>())
                        .put(row.began(), row.standing()));
        rows.all(PastStanding.class)
                .forEach(past -> standings
                        .computeIfAbsent(past.username, key -> new TreeMap<>())
                        .put(past.began, past.standing));
        Map<String, List<Membership>> memberships =
                rows.all(Membership.class).stream().collect(Collectors.groupingBy(membership -> membership.username));
        Directory directory = directories.current();
        Map<String, NavigableMap<Long, Person>> states = new TreeMap<>();
        standings.forEach((username, own) ->
                states.put(username, states(directory, username, own, memberships.getOrDefault(username, List.of()))));
        People alone = new People(Map.copyOf(states), List.of());
        List<People.Cover> covers = rows.all(DeputyRow.class).stream()
                .flatMap(row -> row.cover().stream())
                .toList();
        covers.stream()
                .collect(Collectors.groupingBy(People.Cover::deputy))
                .forEach((deputy, own) -> states.put(deputy, asDeputy(alone, deputy, own)));
        return new People(states, covers);
    }

    private static NavigableMap<Long, Person> asDeputy(People alone, String deputy, List<People.Cover> covers) {
        NavigableSet<Long> changes = new TreeSet<>(alone.of(deputy).keySet());
        covers.forEach(cover -> {
            changes.addAll(List.of(cover.began(), cover.ended()));
            changes.addAll(alone.of(cover.principal())
                    .subMap(cover.began(), cover.ended())
                    .keySet());
        });
        NavigableMap<Long, Person> states = new TreeMap<>();
        changes.forEach(change -> states.put(
                change,
                alone.at(deputy, change)
                        .deputyFor(covers.stream()
                                .filter(cover -> cover.began() <= change && change < cover.ended())
                                .map(cover -> alone.at(cover.principal(), change))
                                .toList())));
        return states;
    }

    private static NavigableMap<Long, Person> states(
            Directory directory,
            String username,
            NavigableMap<Long, Standing> standings,
            List<Membership> memberships) {
        NavigableSet<Long> changes = new TreeSet<>(standings.keySet());
        memberships.forEach(membership -> changes.addAll(
                List.of(membership.began, Objects.requireNonNullElse(membership.ended, membership.began))));
        NavigableMap<Long, Person> states = new TreeMap<>();
        for (long change : changes) {
            Set<Party> parties = new HashSet<>(Set.of(Party.user(username)));
            memberships.stream()
                    .filter(membership ->
                            membership.began <= change && (membership.ended == null || membership.ended > change))
                    .map(membership -> Party.of(membership.party))
                    .forEach(party -> {
                        parties.add(party);
                        if (party.kind() == Party.Kind.UNIT) {
                            directory.authorityOf(party).map(Party::authority).ifPresent(parties::add);
                        }
                    });
            states.put(
                    change,
                    Objects.requireNonNull(standings.floorEntry(change))
                            .getValue()
                            .toPerson(username, parties));
        }
        return states;
    }
}

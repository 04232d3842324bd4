package org.kartotek.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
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
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.audit.ChangeLog;
import org.kartotek.store.Rows;
import org.kartotek.store.Sql;

/** Keeps {@link PersonHistory} in memory, and loads again those whom a change to the organisation has touched. */
@ApplicationScoped
public class PersonHistoryCache {
    /** Alone, the people are nobody's deputies. */
    private record Loaded(long sequence, PersonHistory alone, PersonHistory people) {}

    private static final int LOADED_BY_NAME = 100;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Rows rows;

    @Inject
    private Sql sql;

    @Inject
    private ChangeLog log;

    @Inject
    private OrganisationCache organisations;

    private volatile Loaded loaded =
            new Loaded(0, new PersonHistory(Map.of(), List.of()), new PersonHistory(Map.of(), List.of()));

    /** It may also hold changes that came after this read began. */
    public PersonHistory people() {
        long sequence = log.head().organisationSequence();
        Loaded known = loaded;
        if (known.sequence() < sequence) {
            known = load(known, sequence);
            loaded = known;
        }
        return known.people();
    }

    private <T> List<T> of(Set<String> usernames, Class<T> type) {
        return usernames.size() > LOADED_BY_NAME
                ? rows.all(type)
                : usernames.stream()
                        .flatMap(username -> entities
                                .createQuery(
                                        "SELECT e FROM " + type.getSimpleName() + " e WHERE e.username = :username",
                                        type)
                                .setParameter("username", username)
                                .getResultList()
                                .stream())
                        .toList();
    }

    private Loaded load(Loaded known, long sequence) {
        long after = known.sequence();
        Set<String> changed = new HashSet<>();
        sql.each(
                "SELECT username FROM account WHERE began > ? UNION ALL SELECT username FROM membership WHERE began > ? OR ended > ?",
                List.of(after, after, after),
                row -> changed.add(row.getString(1)));
        Map<String, NavigableMap<Long, AccountStatus>> standings = new HashMap<>();
        of(changed, StoredAccount.class)
                .forEach(row -> standings
                        .computeIfAbsent(row.username(), key -> new TreeMap<>())
                        .put(row.began(), row.standing()));
        of(changed, PastAccountStatus.class)
                .forEach(past -> standings
                        .computeIfAbsent(past.username, key -> new TreeMap<>())
                        .put(past.began, past.status));
        Map<String, List<Membership>> memberships = of(changed, Membership.class).stream()
                .collect(Collectors.groupingBy(membership -> membership.username));
        Organisation organisation = organisations.current();
        Map<String, NavigableMap<Long, Person>> states =
                new HashMap<>(known.alone().states());
        // Each party is held once, since there are many states.
        Map<String, List<Party>> brought = new HashMap<>();
        standings.forEach((username, own) -> states.put(
                username, states(organisation, username, own, memberships.getOrDefault(username, List.of()), brought)));
        PersonHistory alone = new PersonHistory(new HashMap<>(states), List.of());
        List<PersonHistory.Cover> covers = rows.all(StoredDeputyPeriod.class).stream()
                .flatMap(row -> row.cover().stream())
                .toList();
        covers.stream()
                .collect(Collectors.groupingBy(PersonHistory.Cover::deputy))
                .forEach((deputy, own) -> states.put(deputy, asDeputy(alone, deputy, own)));
        return new Loaded(sequence, alone, new PersonHistory(states, covers));
    }

    private static NavigableMap<Long, Person> asDeputy(
            PersonHistory alone, String deputy, List<PersonHistory.Cover> covers) {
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
            Organisation organisation,
            String username,
            NavigableMap<Long, AccountStatus> standings,
            List<Membership> memberships,
            Map<String, List<Party>> brought) {
        NavigableSet<Long> changes = new TreeSet<>(standings.keySet());
        memberships.forEach(membership -> changes.addAll(
                List.of(membership.began, Objects.requireNonNullElse(membership.ended, membership.began))));
        NavigableMap<Long, Person> states = new TreeMap<>();
        Party self = Party.user(username);
        for (long change : changes) {
            Set<Party> parties = new HashSet<>(Set.of(self));
            memberships.stream()
                    .filter(membership ->
                            membership.began <= change && (membership.ended == null || membership.ended > change))
                    .forEach(membership -> parties.addAll(brought.computeIfAbsent(
                            membership.party, party -> withAuthority(organisation, Party.of(party)))));
            states.put(
                    change,
                    Objects.requireNonNull(standings.floorEntry(change))
                            .getValue()
                            .toPerson(username, parties));
        }
        return states;
    }

    private static List<Party> withAuthority(Organisation organisation, Party party) {
        return Stream.concat(
                        Stream.of(party),
                        organisation
                                .authorityOf(party)
                                .filter(any -> party.kind() == Party.Kind.UNIT)
                                .map(Party::authority)
                                .stream())
                .toList();
    }
}

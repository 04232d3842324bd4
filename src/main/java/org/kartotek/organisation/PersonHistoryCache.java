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
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.audit.ChangeLog;
import org.kartotek.store.EntityLoader;
import org.kartotek.store.Sql;

/** Keeps {@link PersonHistory} in memory. After a change to the organisation, it loads only the changed users again. */
@ApplicationScoped
public class PersonHistoryCache {
    /** In {@code withoutDeputies}, no user acts for another. {@code people} is derived from it. */
    private record Loaded(long sequence, PersonHistory withoutDeputies, PersonHistory people) {}

    private static final int MAX_LOADED_BY_NAME = 100;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private EntityLoader entityLoader;

    @Inject
    private Sql sql;

    @Inject
    private ChangeLog log;

    @Inject
    private OrganisationCache organisations;

    private volatile Loaded loaded =
            new Loaded(0, new PersonHistory(Map.of(), List.of()), new PersonHistory(Map.of(), List.of()));

    /** The history may include changes that came after this read began. */
    public PersonHistory people() {
        long sequence = log.head().organisationSequence();
        Loaded known = loaded;
        if (known.sequence() < sequence) {
            known = load(known, sequence);
            loaded = known;
        }
        return known.people();
    }

    private <T> List<T> loadRows(Set<String> usernames, Class<T> type) {
        return usernames.size() > MAX_LOADED_BY_NAME
                ? entityLoader.loadTable(type)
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
        sql.forEachRow(
                "SELECT username FROM account WHERE began > ? UNION ALL SELECT username FROM membership WHERE began > ? OR ended > ?",
                List.of(after, after, after),
                row -> changed.add(row.getString(1)));
        Map<String, NavigableMap<Long, AccountStatus>> statuses = new HashMap<>();
        loadRows(changed, StoredAccount.class)
                .forEach(row -> statuses.computeIfAbsent(row.username(), key -> new TreeMap<>())
                        .put(row.began(), row.status()));
        loadRows(changed, PastAccountStatus.class)
                .forEach(past -> statuses.computeIfAbsent(past.username, key -> new TreeMap<>())
                        .put(past.began, past.status));
        Map<String, List<Membership>> memberships = loadRows(changed, Membership.class).stream()
                .collect(Collectors.groupingBy(membership -> membership.username));
        Organisation organisation = organisations.current();
        Map<String, NavigableMap<Long, Person>> states =
                new HashMap<>(known.withoutDeputies().states());
        // The states share their Party objects, since there are many states.
        Map<String, List<Party>> partiesByMembership = new HashMap<>();
        statuses.forEach((username, own) -> states.put(
                username,
                states(
                        organisation,
                        username,
                        own,
                        memberships.getOrDefault(username, List.of()),
                        partiesByMembership)));
        PersonHistory withoutDeputies = new PersonHistory(new HashMap<>(states), List.of());
        List<PersonHistory.DeputyPeriod> periods = entityLoader.loadTable(StoredDeputyPeriod.class).stream()
                .flatMap(row -> row.toHistory().stream())
                .toList();
        periods.stream()
                .collect(Collectors.groupingBy(PersonHistory.DeputyPeriod::deputy))
                .forEach((deputy, own) -> states.put(deputy, asDeputy(withoutDeputies, deputy, own)));
        return new Loaded(sequence, withoutDeputies, new PersonHistory(states, periods));
    }

    private static NavigableMap<Long, Person> asDeputy(
            PersonHistory withoutDeputies, String deputy, List<PersonHistory.DeputyPeriod> periods) {
        NavigableSet<Long> changes =
                new TreeSet<>(withoutDeputies.statesOf(deputy).keySet());
        periods.forEach(period -> {
            changes.addAll(List.of(period.began(), period.ended()));
            changes.addAll(withoutDeputies
                    .statesOf(period.principal())
                    .subMap(period.began(), period.ended())
                    .keySet());
        });
        NavigableMap<Long, Person> states = new TreeMap<>();
        changes.forEach(change -> states.put(
                change,
                withoutDeputies
                        .at(deputy, change)
                        .deputyFor(periods.stream()
                                .filter(period -> period.began() <= change && change < period.ended())
                                .map(period -> withoutDeputies.at(period.principal(), change))
                                .toList())));
        return states;
    }

    private static NavigableMap<Long, Person> states(
            Organisation organisation,
            String username,
            NavigableMap<Long, AccountStatus> statuses,
            List<Membership> memberships,
            Map<String, List<Party>> partiesByMembership) {
        NavigableSet<Long> changes = new TreeSet<>(statuses.keySet());
        memberships.forEach(membership -> changes.addAll(
                List.of(membership.began, Objects.requireNonNullElse(membership.ended, membership.began))));
        NavigableMap<Long, Person> states = new TreeMap<>();
        Party self = Party.user(username);
        for (long change : changes) {
            Set<Party> parties = new HashSet<>(Set.of(self));
            memberships.stream()
                    .filter(membership ->
                            membership.began <= change && (membership.ended == null || membership.ended > change))
                    .forEach(membership -> parties.addAll(partiesByMembership.computeIfAbsent(
                            membership.party, party -> withAuthority(organisation, Party.of(party)))));
            states.put(
                    change,
                    Objects.requireNonNull(statuses.floorEntry(change))
                            .getValue()
                            .toPerson(username, parties));
        }
        return states;
    }

    private static List<Party> withAuthority(Organisation organisation, Party party) {
        Optional<String> authority = organisation.authorityOf(party);
        boolean isUnit = party.kind() == Party.Kind.UNIT;
        return isUnit && authority.isPresent() ? List.of(party, Party.authority(authority.get())) : List.of(party);
    }
}

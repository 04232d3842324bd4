package org.kartotek.accessindex;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Restriction;
import org.kartotek.records.model.DatedGrant;
import org.kartotek.records.model.RecordAccess;

/** Turns the history of a record or a case into spans. */
@SuppressWarnings("EnumOrdinal") // Spans hold a level as its place.
record SpanWriter(SpanStore.Update update) {
    private record Held(SpanKind kind, int number, List<Integer> values) {
        Held(SpanKind kind, int number, Integer... values) {
            this(kind, number, List.of(values));
        }
    }

    void putRecord(long id, String authority, NavigableMap<Long, RecordAccess> states) {
        put(id, states, access -> access.binned() ? Set.of() : facts(authority, access));
    }

    /** Participants that are as old as their record came with it, in an import. */
    void putGrants(long id, Instant createdAt, List<DatedGrant> grants) {
        Map<Long, Long> made = new HashMap<>();
        for (int place = 0; place < grants.size(); place++) {
            DatedGrant dated = grants.get(place);
            Grant grant = dated.grant();
            Grant.Origin origin = dated.origin();
            int party = update.number(grant.party());
            update.put(
                    SpanKind.GRANTED,
                    party,
                    id,
                    dated.began(),
                    dated.ended(),
                    SpanKind.grant(grant.reason(), grant.right()));
            // A share comes once for each right that it has had, and counts here from the first to the last.
            made.putIfAbsent(origin.id(), dated.began());
            if (grant.isShare()
                    && (place + 1 == grants.size()
                            || grants.get(place + 1).origin().id() != origin.id())) {
                update.put(
                        SpanKind.SHARED_BY,
                        update.number(Party.user(origin.by())),
                        id,
                        Objects.requireNonNull(made.get(origin.id())),
                        dated.ended(),
                        Math.toIntExact(origin.id()),
                        party,
                        origin.at().equals(createdAt) ? 1 : 0);
                update.put(SpanKind.WITHDRAWN, SpanKind.ALL, origin.id(), dated.ended(), DatedGrant.NOT_ENDED);
            }
        }
    }

    void putCase(long id, String authority, NavigableMap<Long, Restriction> states) {
        put(id, states, restriction -> {
            Set<Held> facts = gate(restriction, SpanKind.CASE_RESTRICTED, SpanKind.CASE_RESTRICTED_TO);
            facts.add(new Held(SpanKind.CASE, update.number(Party.authority(authority))));
            return facts;
        });
    }

    private Set<Held> facts(String authority, RecordAccess access) {
        Set<Held> facts = gate(access.restriction(), SpanKind.RESTRICTED, SpanKind.RESTRICTED_TO);
        int unit = update.number(Party.unit(access.unit()));
        int onCase = Math.toIntExact(Objects.requireNonNullElse(access.caseId(), 0L));
        facts.add(new Held(
                SpanKind.PLACED,
                update.number(Party.authority(authority)),
                unit,
                access.level().ordinal(),
                onCase));
        facts.add(new Held(SpanKind.IN_UNIT, unit));
        facts.add(new Held(SpanKind.HELD, update.number(access.responsible()), unit));
        if (onCase > 0) {
            facts.add(new Held(SpanKind.ON_CASE, onCase, access.inherits() ? 1 : 0));
        }
        RecordRules.grants(new RecordFacts(
                        authority,
                        access.level(),
                        access.responsible(),
                        access.unit(),
                        Restriction.NONE,
                        Restriction.NONE,
                        List.of()))
                .forEach(grant -> facts.add(new Held(
                        SpanKind.GRANTED,
                        update.number(grant.party()),
                        SpanKind.grant(grant.reason(), grant.right()))));
        return facts;
    }

    private Set<Held> gate(Restriction restriction, SpanKind closed, SpanKind admits) {
        Set<Held> facts = new HashSet<>();
        for (Party party : restriction.parties()) {
            facts.add(new Held(closed, SpanKind.ALL));
            facts.add(new Held(admits, update.number(party)));
        }
        return facts;
    }

    /** A fact that holds through several states makes one span. */
    private <S> void put(long id, NavigableMap<Long, S> states, Function<S, Set<Held>> facts) {
        Map<Held, Long> open = new HashMap<>();
        states.forEach((began, state) -> {
            Set<Held> holding = facts.apply(state);
            open.forEach((fact, since) -> {
                if (!holding.contains(fact)) {
                    put(id, fact, since, began);
                }
            });
            open.keySet().retainAll(holding);
            holding.forEach(fact -> open.putIfAbsent(fact, began));
        });
        open.forEach((fact, since) -> put(id, fact, since, DatedGrant.NOT_ENDED));
    }

    private void put(long id, Held fact, long began, long ended) {
        int[] values = new int[fact.values().size()];
        Arrays.setAll(values, fact.values()::get);
        update.put(fact.kind(), fact.number(), id, began, ended, values);
    }
}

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
@SuppressWarnings("EnumOrdinal") // Spans hold a level as its ordinal.
record SpanWriter(SpanSink update) {
    /** One row of a span list, without its id and its period. */
    private record Fact(SpanKind kind, int number, List<Integer> values) {
        Fact(SpanKind kind, int number, Integer... values) {
            this(kind, number, List.of(values));
        }
    }

    void putRecord(long id, String authority, NavigableMap<Long, RecordAccess> states) {
        put(id, states, access -> access.binned() ? Set.of() : facts(authority, access));
    }

    /** A grant that is as old as its record is marked as imported, since only an import makes both at once. */
    void putGrants(long id, Instant createdAt, List<DatedGrant> grants) {
        Map<Long, Long> firstBegan = new HashMap<>();
        for (int i = 0; i < grants.size(); i++) {
            DatedGrant dated = grants.get(i);
            Grant grant = dated.grant();
            Grant.Origin origin = dated.origin();
            int party = update.number(grant.party());
            update.put(
                    SpanKind.GRANTED,
                    party,
                    id,
                    dated.began(),
                    dated.ended(),
                    SpanKind.grantCode(grant.reason(), grant.right()));
            // A share is listed once for each right that it has had. SHARED_BY has one span for them all.
            firstBegan.putIfAbsent(origin.id(), dated.began());
            boolean isLastOfGrant =
                    i + 1 == grants.size() || grants.get(i + 1).origin().id() != origin.id();
            if (grant.isShare() && isLastOfGrant) {
                update.put(
                        SpanKind.SHARED_BY,
                        update.number(Party.user(origin.by())),
                        id,
                        Objects.requireNonNull(firstBegan.get(origin.id())),
                        dated.ended(),
                        Math.toIntExact(origin.id()),
                        party,
                        origin.at().equals(createdAt) ? 1 : 0);
                update.put(SpanKind.WITHDRAWN, SpanKind.SINGLE_LIST, origin.id(), dated.ended(), DatedGrant.NOT_ENDED);
            }
        }
    }

    void putCase(long id, String authority, NavigableMap<Long, Restriction> states) {
        put(id, states, restriction -> {
            Set<Fact> facts = restrictionFacts(restriction, SpanKind.CASE_RESTRICTED, SpanKind.CASE_RESTRICTED_TO);
            facts.add(new Fact(SpanKind.CASE, update.number(Party.authority(authority))));
            return facts;
        });
    }

    private Set<Fact> facts(String authority, RecordAccess access) {
        Set<Fact> facts = restrictionFacts(access.restriction(), SpanKind.RESTRICTED, SpanKind.RESTRICTED_TO);
        int unit = update.number(Party.unit(access.unit()));
        int caseId = Math.toIntExact(Objects.requireNonNullElse(access.caseId(), 0L));
        facts.add(new Fact(
                SpanKind.ATTRIBUTES,
                update.number(Party.authority(authority)),
                unit,
                access.level().ordinal(),
                caseId));
        facts.add(new Fact(SpanKind.IN_UNIT, unit));
        facts.add(new Fact(SpanKind.RESPONSIBLE, update.number(access.responsible()), unit));
        if (caseId > 0) {
            facts.add(new Fact(SpanKind.ON_CASE, caseId, access.inherits() ? 1 : 0));
        }
        // The grants that follow from the level and the responsible. Stored ones are put by putGrants.
        RecordFacts withoutStoredGrants = new RecordFacts(
                authority,
                access.level(),
                access.responsible(),
                access.unit(),
                Restriction.NONE,
                Restriction.NONE,
                List.of());
        for (Grant grant : RecordRules.grants(withoutStoredGrants)) {
            int code = SpanKind.grantCode(grant.reason(), grant.right());
            facts.add(new Fact(SpanKind.GRANTED, update.number(grant.party()), code));
        }
        return facts;
    }

    private Set<Fact> restrictionFacts(Restriction restriction, SpanKind restricted, SpanKind restrictedTo) {
        Set<Fact> facts = new HashSet<>();
        for (Party party : restriction.parties()) {
            facts.add(new Fact(restricted, SpanKind.SINGLE_LIST));
            facts.add(new Fact(restrictedTo, update.number(party)));
        }
        return facts;
    }

    /** Puts one span for each unbroken run of states in which a fact holds. */
    private <S> void put(long id, NavigableMap<Long, S> states, Function<S, Set<Fact>> facts) {
        Map<Fact, Long> open = new HashMap<>();
        states.forEach((began, state) -> {
            Set<Fact> holding = facts.apply(state);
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

    private void put(long id, Fact fact, long began, long ended) {
        int[] values = new int[fact.values().size()];
        Arrays.setAll(values, fact.values()::get);
        update.put(fact.kind(), fact.number(), id, began, ended, values);
    }
}

package org.kartotek.review.readers;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Decision;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;

/**
 * All users at one moment, in order of name. It has the rules decide a record for all of them, without asking for each:
 * people whom the record does not name differ only in their authority, and in being active or limited.
 */
public final class Roster {

    /** No two users have the same sort key. */
    public record Member(Person person, String sortKey) {}

    public record Reader(Member member, Decision decision) {}

    private record Standing(boolean active, boolean limited, List<Party> authorities) {}

    private final List<Member> members;
    private final Map<Party, BitSet> placesByParty = new HashMap<>();

    /** For each place, the number of the member's {@link Standing}. */
    private final int[] standings;

    private final int standingCount;

    Roster(List<Member> unsorted) {
        members =
                unsorted.stream().sorted(Comparator.comparing(Member::sortKey)).toList();
        standings = new int[members.size()];
        Map<Standing, Integer> numbers = new HashMap<>();
        for (int place = 0; place < members.size(); place++) {
            Person person = members.get(place).person();
            List<Party> authorities = new ArrayList<>();
            for (Party party : person.parties()) {
                if (party.kind() == Party.Kind.AUTHORITY) {
                    authorities.add(party);
                } else {
                    placesOf(party).set(place);
                }
            }
            for (Person principal : person.principals()) {
                placesOf(principal.party()).set(place);
            }
            standings[place] = numbers.computeIfAbsent(
                    new Standing(person.active(), person.limited(), authorities), standing -> numbers.size());
        }
        standingCount = numbers.size();
    }

    /** Those whose decision passes the test, in order of name. */
    public List<Reader> readers(RecordFacts record, Predicate<Decision> wanted) {
        BitSet named = namedBy(record);
        @Nullable Decision[] byStanding = new Decision[standingCount];
        List<Reader> readers = new ArrayList<>();
        for (int place = 0; place < members.size(); place++) {
            Member member = members.get(place);
            Decision decision = named.get(place) ? null : byStanding[standings[place]];
            if (decision == null) {
                decision = RecordRules.decide(member.person(), record);
                if (!named.get(place)) {
                    byStanding[standings[place]] = decision;
                }
            }
            if (wanted.test(decision)) {
                readers.add(new Reader(member, decision));
            }
        }
        return readers;
    }

    /** The places of those who are in a party that the record names, or are its deputy. */
    private BitSet namedBy(RecordFacts record) {
        List<Party> parties = new ArrayList<>(List.of(record.responsible()));
        RecordRules.grants(record).forEach(grant -> parties.add(grant.party()));
        parties.addAll(record.restriction().parties());
        parties.addAll(record.inherited().parties());
        BitSet named = new BitSet();
        parties.stream().map(placesByParty::get).filter(Objects::nonNull).forEach(named::or);
        return named;
    }

    private BitSet placesOf(Party party) {
        return placesByParty.computeIfAbsent(party, absent -> new BitSet());
    }
}

package org.kartotek.review.readers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Worlds;

class RosterTest {

    @Property(seed = Worlds.SEED, tries = 2_000)
    void everyoneGetsTheDecisionThatTheRulesGiveThemAlone(
            @ForAll("staff") List<Person> staff, @ForAll("records") RecordFacts record) {
        List<Roster.Member> members = IntStream.range(0, staff.size())
                .mapToObj(place -> new Roster.Member(staff.get(place), "%02d".formatted(place)))
                .toList();

        assertThat(new Roster(members.reversed()).readers(record, decision -> true))
                .containsExactlyElementsOf(members.stream()
                        .map(member -> new Roster.Reader(member, RecordRules.decide(member.person(), record)))
                        .toList());
    }

    /** Half of them are in no unit, team or group, so that many are not named by the record. */
    @Provide
    Arbitrary<List<Person>> staff() {
        return Arbitraries.oneOf(Worlds.people(), Worlds.people().map(RosterTest::inNoSet))
                .list()
                .ofMaxSize(30);
    }

    @Provide
    Arbitrary<RecordFacts> records() {
        return Worlds.records();
    }

    private static Person inNoSet(Person person) {
        Set<Party> parties = person.parties().stream()
                .filter(party -> party.isUser() || party.kind() == Party.Kind.AUTHORITY)
                .collect(Collectors.toSet());
        return new Person(person.username(), person.active(), person.limited(), parties, person.principals());
    }
}

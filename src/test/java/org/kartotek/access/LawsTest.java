package org.kartotek.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Laws 1 to 5 of docs/access-rules.md. */
class LawsTest {
    @Provide
    Arbitrary<Person> people() {
        return Worlds.people();
    }

    @Provide
    Arbitrary<RecordFacts> records() {
        return Worlds.records();
    }

    @Provide
    Arbitrary<Party> parties() {
        return Worlds.parties();
    }

    @Provide
    Arbitrary<Restriction> restrictions() {
        return Worlds.restrictions();
    }

    @Provide
    Arbitrary<SharingPolicy> policies() {
        Arbitrary<Right> rights = Arbitraries.of(Right.READ, Right.WRITE_DOCUMENTS, Right.FULL_WRITE);
        return Combinators.combine(rights, rights, Arbitraries.of(Level.class), Arbitraries.of(Level.class))
                .as(SharingPolicy::new);
    }

    @Property(seed = Worlds.SEED, tries = 5000)
    void sharingNeverLowersARight(
            @ForAll("people") Person person,
            @ForAll("records") RecordFacts record,
            @ForAll("policies") SharingPolicy policy,
            @ForAll Channel channel,
            @ForAll Right sharer,
            @ForAll("parties") Party party) {
        List<Grant> grants = new ArrayList<>(record.stored());
        grants.add(new Grant(channel.reason(), party, policy.rightGiven(channel, sharer), null));
        RecordFacts shared =
                changed(record, policy.levelAfter(channel, sharer, party, record), record.restriction(), grants);

        assertThat(right(person, shared)).isGreaterThanOrEqualTo(right(person, record));
    }

    @Property(seed = Worlds.SEED, tries = 5000)
    void aFirstRestrictionRaisesOnlyTheRightOfALimitedUserOrTheirDeputy(
            @ForAll("people") Person person,
            @ForAll("records") RecordFacts record,
            @ForAll("restrictions") Restriction restriction) {
        Assume.that(!person.limited() && person.principals().stream().noneMatch(Person::limited));

        assertThat(right(person, changed(record, record.level(), restriction, record.stored())))
                .isLessThanOrEqualTo(right(person, changed(record, record.level(), Restriction.NONE, record.stored())));
        assertThat(right(person, record.inheriting(restriction)))
                .isLessThanOrEqualTo(right(person, record.inheriting(Restriction.NONE)));
    }

    @Property(seed = Worlds.SEED, tries = 5000)
    void raisingTheLevelNeverLowersARight(@ForAll("people") Person person, @ForAll("records") RecordFacts record) {
        assertThat(Arrays.stream(Level.values())
                        .map(level -> right(person, changed(record, level, record.restriction(), record.stored())))
                        .toList())
                .isSorted();
    }

    @Property(seed = Worlds.SEED, tries = 5000)
    void orderMakesNoDifference(
            @ForAll("people") Person person, @ForAll("records") RecordFacts record, @ForAll Random random) {
        Decision before = RecordRules.decide(person, record);
        Decision after = RecordRules.decide(
                person,
                changed(
                                record,
                                record.level(),
                                new Restriction(shuffled(record.restriction().parties(), random)),
                                shuffled(record.stored(), random))
                        .inheriting(new Restriction(shuffled(record.inherited().parties(), random))));

        assertThat(after.right()).isEqualTo(before.right());
        assertThat(after.gates()).isEqualTo(before.gates());
        assertThat(after.grants()).containsExactlyInAnyOrderElementsOf(before.grants());
    }

    @Property(seed = Worlds.SEED, tries = 5000)
    void deactivatingAUserRaisesNobodysRight(@ForAll("people") Person person, @ForAll("records") RecordFacts record) {
        assertThat(right(deactivated(person), record)).isEqualTo(Right.NONE);
        assertThat(right(
                        person.deputyFor(person.principals().stream()
                                .map(LawsTest::deactivated)
                                .toList()),
                        record))
                .isLessThanOrEqualTo(right(person, record));
    }

    private static Person deactivated(Person person) {
        return new Person(person.username(), false, person.limited(), person.parties(), person.principals());
    }

    private static Right right(Person person, RecordFacts record) {
        return RecordRules.decide(person, record).right();
    }

    private static RecordFacts changed(RecordFacts record, Level level, Restriction restriction, List<Grant> grants) {
        return new RecordFacts(
                record.authority(),
                level,
                record.responsible(),
                record.unit(),
                restriction,
                record.inherited(),
                grants);
    }

    private static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}

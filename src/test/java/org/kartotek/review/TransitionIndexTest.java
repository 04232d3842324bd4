package org.kartotek.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.access.Worlds;

class TransitionIndexTest {
    @Provide
    Arbitrary<Person> people() {
        return Worlds.people();
    }

    @Provide
    Arbitrary<RecordFacts> records() {
        return Worlds.records();
    }

    @Property(seed = Worlds.SEED, tries = 3_000)
    void itFindsEveryTransitionThatAltersARight(
            @ForAll("people") Person person,
            @ForAll("records") RecordFacts before,
            @ForAll("records") RecordFacts other) {
        RecordFacts underSameRestrictions = new RecordFacts(
                before.authority(),
                other.level(),
                other.responsible(),
                other.unit(),
                before.restriction(),
                before.inherited(),
                before.stored());
        RecordFacts withOtherRestriction = before.inheriting(other.restriction());
        List<DryRun.Transition> all = List.of(
                new DryRun.Transition(Optional.empty(), other),
                new DryRun.Transition(Optional.of(before), underSameRestrictions),
                new DryRun.Transition(Optional.of(before), withOtherRestriction));

        List<DryRun.Transition> altering = all.stream()
                .filter(transition -> RecordRules.decide(person, transition.after())
                                .right()
                        != transition
                                .before()
                                .map(facts -> RecordRules.decide(person, facts).right())
                                .orElse(Right.NONE))
                .toList();

        assertThat(new TransitionIndex(all).canAffect(person)).containsAll(altering);
    }
}

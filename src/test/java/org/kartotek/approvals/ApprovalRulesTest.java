package org.kartotek.approvals;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Worlds;

class ApprovalRulesTest {

    @Provide
    Arbitrary<List<Person>> attempts() {
        return Worlds.people().list().ofMinSize(5).ofMaxSize(20);
    }

    @Provide
    Arbitrary<RecordFacts> records() {
        return Worlds.records();
    }

    @Provide
    Arbitrary<List<Party>> routes() {
        return Worlds.parties().list().uniqueElements().ofMinSize(1).ofMaxSize(4);
    }

    /** People try in any order, and each who may decides the step whose turn it is. */
    @Property(seed = Worlds.SEED, tries = 2000)
    void whoeverAskedDecidesNoStepNobodyDecidesTwoAndEachStepIsDecidedByItsOwn(
            @ForAll("attempts") List<Person> people,
            @ForAll("records") RecordFacts record,
            @ForAll("routes") List<Party> route) {
        List<ApprovalRules.Step> steps = new ArrayList<>(
                route.stream().map(party -> new ApprovalRules.Step(party, null)).toList());
        List<String> deciders = new ArrayList<>();
        for (Person person : people) {
            ApprovalRules.Standing standing =
                    ApprovalRules.standing(person, record, ApprovalStatus.PENDING, "anna", steps);
            if (standing.mayDecide()) {
                Party party = route.get(deciders.size());
                boolean standsIn = person.principals().stream()
                        .anyMatch(principal -> principal.party().equals(party)
                                && RecordRules.gates(principal, record).isEmpty());
                assertThat(
                                standing == ApprovalRules.Standing.MAY_DECIDE
                                        ? person.isIn(party)
                                        : standsIn && !person.isIn(party))
                        .isTrue();
                steps.set(deciders.size(), new ApprovalRules.Step(party, person.username()));
                deciders.add(person.username());
            }
        }
        assertThat(deciders).doesNotContain("anna").doesNotHaveDuplicates();
    }

    @Property(seed = Worlds.SEED)
    void onlyAPendingApprovalIsDecided(
            @ForAll("attempts") List<Person> people,
            @ForAll("records") RecordFacts record,
            @ForAll ApprovalStatus status) {
        Person person = people.getFirst();

        assertThat(ApprovalRules.standing(
                                person, record, status, "erik", List.of(new ApprovalRules.Step(person.party(), null)))
                        .mayDecide())
                .isEqualTo(status == ApprovalStatus.PENDING);
    }

    @Provide
    Arbitrary<List<List<String>>> candidates() {
        return Arbitraries.of("a", "b", "c", "d")
                .list()
                .uniqueElements()
                .ofMaxSize(3)
                .list()
                .ofMaxSize(4);
    }

    @Property(seed = Worlds.SEED)
    void aRouteIsPossibleExactlyIfEachStepCanHaveItsOwnDecider(@ForAll("candidates") List<List<String>> candidates) {
        assertThat(ApprovalRules.firstWithoutDecider(candidates).isEmpty())
                .isEqualTo(isPossible(candidates, List.of()));
    }

    @Test
    void remindersComeTheDayBeforeTheDayAfterAndThenWeekly() {
        LocalDate deadline = LocalDate.of(2027, 3, 10);

        assertThat(Stream.iterate(
                                ApprovalReminders.first(deadline, deadline.minusDays(5)),
                                day -> ApprovalReminders.next(deadline, day))
                        .limit(4)
                        .map(LocalDate::getDayOfMonth))
                .containsExactly(9, 11, 18, 25);
        assertThat(ApprovalReminders.first(deadline, deadline.minusDays(1))).isEqualTo(deadline.plusDays(1));
    }

    private static boolean isPossible(List<List<String>> candidates, List<String> taken) {
        return taken.size() == candidates.size()
                || candidates.get(taken.size()).stream()
                        .anyMatch(one -> !taken.contains(one)
                                && isPossible(
                                        candidates,
                                        Stream.concat(taken.stream(), Stream.of(one))
                                                .toList()));
    }
}

package org.kartotek.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kartotek.access.Cast.ANNA;
import static org.kartotek.access.Cast.BO;
import static org.kartotek.access.Cast.CARL;
import static org.kartotek.access.Cast.GUS;
import static org.kartotek.access.Cast.inactive;
import static org.kartotek.access.Cast.limited;
import static org.kartotek.access.Cast.only;
import static org.kartotek.access.Cast.record;
import static org.kartotek.access.Cast.share;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordRulesTest {
    @ParameterizedTest
    @CsvSource({"INVOLVED, NONE, NONE", "UNIT, FULL_WRITE, NONE", "ALL, FULL_WRITE, READ"})
    void theLevelReachesTheUnitAndThenTheAuthority(Level level, Right inUnit, Right elsewhere) {
        assertThat(Stream.of(ANNA, BO, CARL, GUS).map(person -> right(person, record(level, only()))))
                .containsExactly(Right.FULL_WRITE, inUnit, elsewhere, Right.NONE);
    }

    @Test
    void theHighestGrantCountsAndEachIsAReason() {
        RecordFacts record = record(
                Level.ALL, only(), share(CARL, Right.WRITE_DOCUMENTS), share(CARL, Right.READ), share(BO, Right.READ));

        Decision decision = RecordRules.decide(CARL, record);

        assertThat(decision.right()).isEqualTo(Right.WRITE_DOCUMENTS);
        assertThat(decision.canRead()).isTrue();
        assertThat(decision.grants()).map(Grant::isShare).containsExactly(false, true, true);
    }

    @Test
    void eachGateBlocksByItselfAndIsNamed() {
        RecordFacts open = record(Level.ALL, only(), share(GUS, Right.READ));

        assertThat(Stream.of(
                        RecordRules.decide(inactive(ANNA), open),
                        RecordRules.decide(GUS, open),
                        RecordRules.decide(ANNA, record(Level.ALL, only(BO))),
                        RecordRules.decide(ANNA, open.inheriting(only(BO))),
                        RecordRules.decide(limited(BO), open)))
                .allMatch(decision -> !decision.canRead())
                .flatMap(Decision::gates)
                .containsExactly(Gate.values());
    }

    @Test
    void aLimitedUserPassesAsTheResponsibleOrUnderARestriction() {
        assertThat(right(limited(ANNA), record(Level.ALL, only()))).isEqualTo(Right.FULL_WRITE);
        assertThat(right(limited(CARL), record(Level.ALL, only(CARL)))).isEqualTo(Right.READ);
        assertThat(right(limited(CARL), record(Level.ALL, only()).inheriting(only(CARL))))
                .isEqualTo(Right.READ);
    }

    @Test
    void aDeputyGetsWhatWasGrantedByNameWhereBothPassTheGates() {
        Person deputy = CARL.deputyFor(List.of(BO));
        Grant[] shares = {share(BO, Right.READ), share(BO, Right.WRITE_DOCUMENTS)};

        assertThat(right(deputy, record(Level.UNIT, only()))).isEqualTo(Right.NONE);
        assertThat(right(deputy, record(Level.UNIT, only(), shares))).isEqualTo(Right.WRITE_DOCUMENTS);
        assertThat(right(deputy, record(Level.UNIT, only(CARL), shares))).isEqualTo(Right.NONE);
        assertThat(right(deputy, record(Level.UNIT, only(BO), shares))).isEqualTo(Right.NONE);
        assertThat(Stream.of(CARL, BO, ANNA).map(Person::party).map(deputy::benefitsFrom))
                .containsExactly(true, true, false);
    }

    @Test
    void aRecordInTheBinGrantsNothingAndIsNotStranded() {
        RecordFacts binned = new RecordFacts("town", Level.ALL, ANNA.party(), "hr", only(), only(), List.of(), true);

        assertThat(right(ANNA, binned)).isEqualTo(Right.NONE);
        assertThat(RecordRules.isStranded(List.of(CARL, ANNA), binned)).isFalse();
        assertThat(RecordRules.isStranded(List.of(CARL), binned)).isTrue();
    }

    @Test
    void aRecordLocksOutOnlyIfEveryoneIsBlocked() {
        RecordFacts record = record(Level.INVOLVED, only(BO));

        assertThat(RecordRules.locksOut(List.of(ANNA, BO), record)).isFalse();
        assertThat(RecordRules.locksOut(List.of(ANNA, CARL), record)).isTrue();
        assertThat(RecordRules.locksOut(List.of(), record)).isTrue();
    }

    @Test
    void aRestrictionIsWidenedOnlyForSomeoneWhomItBlocks() {
        assertThat(only(CARL).admitting(ANNA).parties()).containsExactly(ANNA.party(), CARL.party());
        assertThat(only().admitting(ANNA)).isEqualTo(only());
        assertThat(only(ANNA, ANNA).parties()).containsExactly(ANNA.party());
    }

    private static Right right(Person person, RecordFacts record) {
        return RecordRules.decide(person, record).right();
    }
}

package org.kartotek.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kartotek.access.Cast.ANNA;
import static org.kartotek.access.Cast.BO;
import static org.kartotek.access.Cast.CARL;
import static org.kartotek.access.Cast.GUS;
import static org.kartotek.access.Cast.inactive;
import static org.kartotek.access.Cast.limited;
import static org.kartotek.access.Cast.only;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CaseRulesTest {
    @Test
    void aCaseOpensForAReaderOfItsRecordsWhomItAdmits() {
        CaseFacts facts = annas(only(ANNA, CARL, GUS), true);

        assertThat(Stream.of(CARL, BO, GUS, inactive(CARL)).map(person -> CaseRules.opens(person, facts, () -> true)))
                .containsExactly(true, false, false, false);
        assertThat(CaseRules.opens(ANNA, facts, () -> false)).isFalse();
    }

    @Test
    void aCaseThatNeverHeldARecordOpensForItsResponsibleAlone() {
        assertThat(CaseRules.opens(ANNA, annas(only(), false), () -> false)).isTrue();
        assertThat(CaseRules.opens(BO, annas(only(), false), () -> true)).isFalse();
    }

    @Test
    void theResponsibleAndTheManagersEditButALimitedUserSetsNoRestriction() {
        assertThat(Stream.of(ANNA, BO, CARL).map(person -> CaseRules.edits(person, annas(only(), true))))
                .containsExactly(true, true, false);
        assertThat(Stream.of(ANNA, limited(ANNA)).map(CaseRules::maySetRestriction))
                .containsExactly(true, false);
    }

    private static CaseFacts annas(Restriction restriction, boolean hasHeldRecord) {
        return new CaseFacts("town", ANNA.party(), List.of(BO.party()), restriction, hasHeldRecord);
    }
}

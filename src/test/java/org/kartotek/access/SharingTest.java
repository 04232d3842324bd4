package org.kartotek.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kartotek.access.Cast.ANNA;
import static org.kartotek.access.Cast.BO;
import static org.kartotek.access.Cast.CARL;
import static org.kartotek.access.Cast.only;
import static org.kartotek.access.Cast.record;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharingTest {
    private final SharingPolicy policy =
            new SharingPolicy(Right.FULL_WRITE, Right.WRITE_DOCUMENTS, Level.UNIT, Level.ALL);

    @ParameterizedTest
    @CsvSource({
        "SEND, FULL_WRITE, READ, WRITE_DOCUMENTS, UNIT",
        "CHAT, WRITE_DOCUMENTS, READ, READ, INVOLVED",
        "NOTE, READ, READ, READ, INVOLVED",
        "REQUEST, FULL_WRITE, READ, WRITE_DOCUMENTS, UNIT",
        "PARTICIPANT, FULL_WRITE, FULL_WRITE, READ, INVOLVED",
        "SUPPLEMENTARY, FULL_WRITE, FULL_WRITE, WRITE_DOCUMENTS, INVOLVED"
    })
    void aChannelNeedsAndGivesARightAndMayRaiseTheLevel(
            Channel channel, Right sharer, Right needed, Right given, Level after) {
        assertThat(channel.rightNeeded()).isEqualTo(needed);
        assertThat(policy.rightGiven(channel, sharer)).isEqualTo(given);
        assertThat(policy.levelAfter(channel, sharer, CARL.party(), record(Level.INVOLVED, only())))
                .isEqualTo(after);
        assertThat(Channel.of(channel.reason())).contains(channel);
    }

    @Test
    void theRecordsOwnUnitHasItsOwnLevelAndNoLevelFalls() {
        assertThat(policy.levelAfter(Channel.SEND, Right.FULL_WRITE, Party.unit("hr"), record(Level.INVOLVED, only())))
                .isEqualTo(Level.ALL);
        assertThat(policy.levelAfter(Channel.SEND, Right.FULL_WRITE, CARL.party(), record(Level.ALL, only())))
                .isEqualTo(Level.ALL);
    }

    @Test
    void aManagersRightBelowTheMaximumIsGivenAsItIs() {
        assertThat(new SharingPolicy(Right.READ, Right.FULL_WRITE, Level.INVOLVED, Level.INVOLVED)
                        .rightGiven(Channel.SUPPLEMENTARY, Right.FULL_WRITE))
                .isEqualTo(Right.READ);
    }

    @Test
    void theSharerOrAFullWriterWithdrawsAndTheResponsibleSetsRights() {
        assertThat(ShareRules.mayWithdraw(BO, Right.READ, "bo")).isTrue();
        assertThat(ShareRules.mayWithdraw(BO, Right.FULL_WRITE, "anna")).isTrue();
        assertThat(ShareRules.mayWithdraw(BO, Right.WRITE_DOCUMENTS, "anna")).isFalse();
        assertThat(Stream.of(ANNA, BO.deputyFor(List.of(ANNA)))
                        .map(person -> ShareRules.maySetManagersRight(person, record(Level.UNIT, only()))))
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource({"CHAT, false, true, false", "CHAT, true, false, false", "NOTE, true, true, true"})
    void aChatIsForItsMembers(Channel channel, boolean withdrawn, boolean party, boolean other) {
        assertThat(Stream.of(ANNA, BO, CARL)
                        .map(reader -> ShareRules.seesMessage(reader, channel, "anna", BO.party(), withdrawn)))
                .containsExactly(true, party, other);
    }
}

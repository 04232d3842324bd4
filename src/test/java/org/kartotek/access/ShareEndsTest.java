package org.kartotek.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShareEndsTest {
    private static final Instant MAY = Instant.parse("2030-05-01T00:00:00Z");
    private static final Instant JUNE = Instant.parse("2030-06-01T00:00:00Z");
    private static final Grant READING = Cast.share(Cast.CARL, Right.READ);
    private static final Grant WRITING = Cast.share(Cast.CARL, Right.WRITE_DOCUMENTS);
    private static final Map<Grant, Instant> BOTH_END = Map.of(READING, JUNE, WRITING, MAY);

    @Test
    void aReaderThroughSharesThatEndLosesTheRecordWithTheLast() {
        assertThat(ShareRules.lastEnd(
                        Cast.CARL, Cast.record(Level.INVOLVED, Restriction.NONE, READING, WRITING), BOTH_END::get))
                .contains(JUNE);
        assertThat(ShareRules.lastEnd(
                        Cast.CARL, Cast.record(Level.INVOLVED, Restriction.NONE, WRITING, READING), BOTH_END::get))
                .contains(JUNE);
    }

    @Test
    void anyOtherWayInHasNoEnd() {
        assertThat(ShareRules.lastEnd(Cast.CARL, Cast.record(Level.ALL, Restriction.NONE, READING), grant -> MAY))
                .isEmpty();
        assertThat(ShareRules.lastEnd(
                        Cast.CARL,
                        Cast.record(Level.INVOLVED, Restriction.NONE, READING, WRITING),
                        Map.of(READING, MAY)::get))
                .isEmpty();
    }

    @Test
    void aDeputyHasTheEndsOfAPrincipalWhoPassesTheGates() {
        Person deputy = Cast.BO.deputyFor(List.of(Cast.CARL));
        Grant own = Cast.share(Cast.BO, Right.READ);
        Map<Grant, Instant> ends = Map.of(own, MAY, READING, JUNE);
        assertThat(ShareRules.lastEnd(deputy, Cast.record(Level.INVOLVED, Restriction.NONE, own, READING), ends::get))
                .contains(JUNE);
        assertThat(ShareRules.lastEnd(
                        deputy, Cast.record(Level.INVOLVED, Cast.only(Cast.ANNA, Cast.BO), own, READING), ends::get))
                .contains(MAY);
        assertThat(ShareRules.lastEnd(deputy, Cast.record(Level.INVOLVED, Restriction.NONE, own), ends::get))
                .contains(MAY);
    }

    @Test
    void onlyALaterEndOrNonePutsOneOff() {
        assertThat(List.of(ShareRules.putsOff(MAY, JUNE), ShareRules.putsOff(MAY, null)))
                .containsOnly(true);
        assertThat(List.of(
                        ShareRules.putsOff(MAY, MAY),
                        ShareRules.putsOff(JUNE, MAY),
                        ShareRules.putsOff(null, MAY),
                        ShareRules.putsOff(null, null)))
                .containsOnly(false);
    }
}

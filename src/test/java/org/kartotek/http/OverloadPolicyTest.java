package org.kartotek.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Plays loads against a simulated server that answers 200 requests a second. A tenth of the requests are saves. */
class OverloadPolicyTest {
    private static final int CAPACITY = 200;
    private static final Duration TICK = Duration.ofSeconds(1).dividedBy(CAPACITY);

    private final OverloadPolicy policy = new OverloadPolicy(900);
    private Duration now = Duration.ZERO;
    private int waiting;
    private int arrived;
    private int served;
    private int refusedReads;
    private int refusedSaves;

    @Test
    void twiceTheCapacityIsServedInFullWithShortWaitsAndOnlyReadsAreRefused() {
        run(60, 0);
        run(10, 2 * CAPACITY);
        served = 0;
        refusedSaves = 0;

        run(20, 2 * CAPACITY);

        assertThat(served).isEqualTo(20 * CAPACITY);
        assertThat(TICK.multipliedBy(waiting)).isLessThan(Duration.ofMillis(300));
        assertThat(refusedReads).isPositive();
        assertThat(refusedSaves).isZero();
    }

    @Test
    void savesAreRefusedTooWhenTheyAloneAreTooMany() {
        run(60, 0);
        run(20, 20 * CAPACITY);

        assertThat(refusedSaves).isPositive();
        assertThat(TICK.multipliedBy(waiting)).isLessThan(Duration.ofMillis(3100));
    }

    @Test
    void aBurstIsLetInAgainSoonAfterAnOverload() {
        run(60, 0);
        run(20, 2 * CAPACITY);
        run(3, CAPACITY / 2);
        refusedReads = 0;

        arrive(300);

        assertThat(refusedReads).isZero();
    }

    @Test
    void theQueueAfterALongPauseIsNotRefusedWhileItShrinks() {
        run(60, 150);
        now = now.plusSeconds(4);
        arrive(4 * 150);
        run(20, 150);

        assertThat(refusedReads + refusedSaves).isZero();
        assertThat(waiting).isLessThan(2);
    }

    @Test
    void aServerThatHasJustStartedLetsTheQueueGrow() {
        run(10, CAPACITY + 60);

        assertThat(waiting).isEqualTo(600);
    }

    @Test
    void aFewDozenWritersMayWaitAsLongAsItTakes() {
        for (int second = 60; second < 120; second++) {
            OverloadPolicy.Queue queue = new OverloadPolicy.Queue(32, 28, Duration.ofSeconds(10));
            assertThat(policy.refuses(Duration.ofSeconds(second), queue, true)).isFalse();
        }
    }

    private void run(int seconds, int perSecond) {
        for (int tick = 0; tick < seconds * CAPACITY; tick++) {
            now = now.plus(TICK);
            arrive((tick + 1) * perSecond / CAPACITY - tick * perSecond / CAPACITY);
            if (waiting > 0) {
                waiting--;
                served++;
            }
        }
    }

    private void arrive(int requests) {
        for (int request = 0; request < requests; request++) {
            boolean isSave = ++arrived % 10 == 0;
            if (!policy.refuses(now, new OverloadPolicy.Queue(waiting, waiting, TICK.multipliedBy(waiting)), isSave)) {
                waiting++;
            } else if (isSave) {
                refusedSaves++;
            } else {
                refusedReads++;
            }
        }
    }
}

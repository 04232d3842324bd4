package org.kartotek.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class JobPaceTest {
    private final JobPace pace = new JobPace(0, 0);

    @Test
    void aJobRestsOnlyForRequestsAndNeverLongerThanItHasWorked() {
        assertThat(restAt(1_000, 0)).as("alone").isZero();
        assertThat(restAt(2_000, 1)).as("beside one request").isEqualTo(50);
        assertThat(restAt(2_150, 40)).as("beside many").isEqualTo(100);
        assertThat(restAt(2_255, 41)).as("after a short step").isZero();
        assertThat(restAt(2_280, 41)).as("after several").isEqualTo(30);
    }

    @Test
    void aLongStepIsNotFollowedByALongRestSoThatCancellingStaysQuick() {
        assertThat(restAt(60_000, 10_000)).isEqualTo(500);
    }

    private long restAt(long millis, long requests) {
        return pace.restAt(Duration.ofMillis(millis).toNanos(), requests).toMillis();
    }
}

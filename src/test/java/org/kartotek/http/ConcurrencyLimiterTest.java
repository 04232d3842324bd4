package org.kartotek.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ConcurrencyLimiterTest {
    @Test
    void oneTooManyWaitsUntilAnotherLeaves() throws Exception {
        ConcurrencyLimiter limiter = new ConcurrencyLimiter(2, Duration.ofHours(1));
        limiter.enter();
        ConcurrencyLimiter.Permit second = limiter.enter();
        FutureTask<ConcurrencyLimiter.Permit> third = new FutureTask<>(limiter::enter);
        Thread waiting = Thread.ofPlatform().daemon().start(third);

        await().until(() -> waiting.getState() == Thread.State.TIMED_WAITING);
        limiter.leave(second);

        assertThat(third.get()).isNotSameAs(second);
    }

    @Test
    void aTurnThatIsNeverGivenBackRunsOut() throws InterruptedException {
        ConcurrencyLimiter limiter = new ConcurrencyLimiter(1, Duration.ofMillis(1));

        assertThat(limiter.enter()).isNotSameAs(limiter.enter());
    }
}

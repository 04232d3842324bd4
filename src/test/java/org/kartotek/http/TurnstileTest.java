package org.kartotek.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class TurnstileTest {
    @Test
    void oneTooManyWaitsUntilAnotherLeaves() throws Exception {
        Turnstile turnstile = new Turnstile(2, Duration.ofHours(1));
        turnstile.enter();
        Turnstile.Turn second = turnstile.enter();
        FutureTask<Turnstile.Turn> third = new FutureTask<>(turnstile::enter);
        Thread waiting = Thread.ofPlatform().daemon().start(third);

        await().until(() -> waiting.getState() == Thread.State.TIMED_WAITING);
        turnstile.leave(second);

        assertThat(third.get()).isNotSameAs(second);
    }

    @Test
    void aTurnThatIsNeverGivenBackRunsOut() throws InterruptedException {
        Turnstile turnstile = new Turnstile(1, Duration.ofMillis(1));

        assertThat(turnstile.enter()).isNotSameAs(turnstile.enter());
    }
}

package org.kartotek.identity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;
import org.kartotek.store.Clock;

/** Slows down guessing: after ten failures in a row, a username gets one try a minute. */
@ApplicationScoped
public class SignInThrottle {

    private static final int FREE_TRIES = 10;
    private static final Duration FORGET_AFTER = Duration.ofMinutes(15);

    private record Tries(int count, Instant last) {}

    private final Map<String, Tries> tries = new HashMap<>();

    @Inject
    private Clock clock;

    /** Counts the try before its outcome is known, so that parallel guesses count too. */
    synchronized void begin(String username) {
        Instant now = clock.now();
        tries.values().removeIf(old -> old.last().plus(FORGET_AFTER).isBefore(now));
        String key = Sha256.of(username);
        Tries before = tries.getOrDefault(key, new Tries(0, now));
        if (before.count() >= FREE_TRIES
                && before.last().plus(SignInService.WAIT).isAfter(now)) {
            throw new Refusal(Refusal.Kind.THROTTLED, "too_many_attempts");
        }
        tries.put(key, new Tries(before.count() + 1, now));
    }

    synchronized void succeeded(String username) {
        tries.remove(Sha256.of(username));
    }
}

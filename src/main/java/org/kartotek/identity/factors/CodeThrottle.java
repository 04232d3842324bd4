package org.kartotek.identity.factors;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.kartotek.audit.TrailSql;
import org.kartotek.common.Refusal;
import org.kartotek.store.Clock;

/**
 * Slows down the guessing of an account's codes. After five wrong ones in a row the next must wait a minute, and each
 * further one doubles the wait, up to an hour. The count is in the database, so it holds for all nodes and outlasts a restart.
 */
@ApplicationScoped
public class CodeThrottle {
    private static final int FREE_TRIES = 5;
    private static final int MOST_DOUBLINGS = 6;
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);

    private record Tries(int count, long waitUntil) {}

    @Inject
    private TrailSql reads;

    @Inject
    private AutoCommitSql updates;

    @Inject
    private Clock clock;

    static Duration waitAfter(int tries) {
        if (tries < FREE_TRIES) {
            return Duration.ZERO;
        }
        int doublings = tries - FREE_TRIES;
        return doublings >= MOST_DOUBLINGS ? LONGEST_WAIT : Duration.ofMinutes(1L << doublings);
    }

    /** Counts the try before its outcome is known, so that parallel guesses count too. */
    void begin(String username) {
        boolean counted = false;
        while (!counted) {
            Tries before = load(username);
            long now = clock.now().toEpochMilli();
            if (before.count() >= FREE_TRIES && before.waitUntil() > now) {
                throw new Refusal(
                        Refusal.Kind.THROTTLED,
                        "too_many_attempts.codes",
                        Math.ceilDiv(before.waitUntil() - now, 60_000));
            }
            int count = before.count() + 1;
            counted = updates.update(
                            "UPDATE code_throttle SET tries = ?, wait_until = ? WHERE username = ? AND tries = ?",
                            List.of(count, now + waitAfter(count).toMillis(), username, before.count()))
                    == 1;
        }
    }

    void succeeded(String username) {
        updates.update("UPDATE code_throttle SET tries = 0, wait_until = 0 WHERE username = ?", List.of(username));
    }

    /** The row is missing only if the factors have been removed meanwhile. */
    private Tries load(String username) {
        List<Tries> found = new ArrayList<>();
        reads.forEachRow(
                "SELECT tries, wait_until FROM code_throttle WHERE username = ?",
                List.of(username),
                row -> found.add(new Tries(row.getInt(1), row.getLong(2))));
        return found.stream().findFirst().orElseThrow(Refusal::unauthenticated);
    }
}

package org.kartotek.http;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.kartotek.store.InstallationSettings;

/** Turns away a client that has run amok. The limit is far above what calls made one after another can reach. */
final class RateLimit {
    private final long perMinute =
            (long) InstallationSettings.number("KARTOTEK_REQUESTS_PER_MINUTE", 240_000, 1, Integer.MAX_VALUE);
    private final Map<String, Long> counts = new HashMap<>();
    private long minute;

    /** A client is a user, or before signing in an address. */
    synchronized boolean admits(String client, Instant now) {
        if (now.getEpochSecond() / 60 != minute) {
            minute = now.getEpochSecond() / 60;
            counts.clear();
        }
        return counts.merge(client, 1L, Long::sum) <= perMinute;
    }
}

package org.kartotek.http;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.kartotek.store.InstallationSettings;

/**
 * Limits each client's requests in a minute, which neither Jakarta EE nor MicroProfile offers. The default is far above
 * what calls made one after another can reach.
 */
final class RateLimit {
    private final long perMinute =
            (long) InstallationSettings.number("KARTOTEK_REQUESTS_PER_MINUTE", 240_000, 1, Integer.MAX_VALUE);
    private final Map<String, Long> counts = new HashMap<>();
    private long minute;

    /** A client is a username, or an IP address before signing in. */
    synchronized boolean admits(String client, Instant now) {
        if (now.getEpochSecond() / 60 != minute) {
            minute = now.getEpochSecond() / 60;
            counts.clear();
        }
        return counts.merge(client, 1L, Long::sum) <= perMinute;
    }
}

package org.kartotek.identity.sessions;

import java.time.Duration;
import java.time.Instant;
import org.kartotek.store.InstallationSettings;

/** How long a browser stays signed in. */
public final class SessionLimits {
    public static final Duration LONGEST = Duration.ofHours(12);

    /** A browser's last use is stored this seldom, so that hardly any request writes. */
    public static final Duration USE_NOTED_EVERY = Duration.ofMinutes(1);

    private SessionLimits() {}

    public static int idleSeconds() {
        return (int) Math.ceil(60 * InstallationSettings.number("KARTOTEK_IDLE_MINUTES", 60, 0.01, 720));
    }

    /** A browser whose stored last use is before this is no longer signed in. */
    public static Instant earliestLastUse(Instant now) {
        return now.minusSeconds(idleSeconds()).minus(USE_NOTED_EVERY);
    }
}

package org.kartotek.store;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.UserLocale;

/** Gives the time with which changes are dated. */
@ApplicationScoped
public class Clock {
    private static final ThreadLocal<@Nullable Instant> BACKDATED = new ThreadLocal<>();

    public Instant now() {
        Instant fixed = BACKDATED.get();
        return (fixed == null ? Instant.now() : fixed).truncatedTo(ChronoUnit.MILLIS);
    }

    /** Returns the date in the current user's time zone. */
    public LocalDate today() {
        return LocalDate.ofInstant(now(), UserLocale.current().zone());
    }

    /**
     * Runs the work with this thread's clock set to an earlier moment, for overdue changes and the demo's history. The
     * change log still never lets time run backwards.
     */
    public void backdate(Instant moment, Runnable work) {
        Instant outer = BACKDATED.get();
        BACKDATED.set(moment);
        try {
            work.run();
        } finally {
            BACKDATED.set(outer);
        }
    }
}

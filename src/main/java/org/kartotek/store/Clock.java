package org.kartotek.store;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.UserLocale;

/** The time of changes. */
@ApplicationScoped
public class Clock {
    private static final ThreadLocal<@Nullable Instant> BACKDATED = new ThreadLocal<>();

    public Instant now() {
        Instant fixed = BACKDATED.get();
        return (fixed == null ? Instant.now() : fixed).truncatedTo(ChronoUnit.MILLIS);
    }

    /** In the user's time zone. */
    public LocalDate today() {
        return LocalDate.ofInstant(now(), UserLocale.current().zone());
    }

    /** Dates a change that fell due earlier, or one in the demo's past. The change log never lets time run backwards, whatever is set here. */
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

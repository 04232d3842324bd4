package org.kartotek.store;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** The time of changes. */
@ApplicationScoped
public class Clock {
    private static final ThreadLocal<@Nullable Instant> BACKDATED = new ThreadLocal<>();

    public Instant now() {
        Instant fixed = BACKDATED.get();
        return (fixed == null ? Instant.now() : fixed).truncatedTo(ChronoUnit.MILLIS);
    }

    /** In the server's time zone. */
    public LocalDate today() {
        return LocalDate.ofInstant(now(), ZoneId.systemDefault());
    }

    /** Gives the demo data a past. The change log never lets time run backwards, whatever is set here. */
    public void backdate(Instant moment, Runnable work) {
        BACKDATED.set(moment);
        try {
            work.run();
        } finally {
            BACKDATED.remove();
        }
    }
}

package org.kartotek.store;

import java.time.LocalDate;
import java.time.ZoneId;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.temporal.ChronoUnit;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
/** The time of changes. */
@ApplicationScoped
public class Clock {
    private final ThreadLocal<@Nullable Instant> backdated = new ThreadLocal<>();

    public Instant now() {
        Instant fixed = backdated.get();
        return (fixed == null ? Instant.now() : fixed).truncatedTo(ChronoUnit.MILLIS);
    }

    /** In the server's time zone. */
    public LocalDate today() { return LocalDate.ofInstant(now(), ZoneId.systemDefault()); }

    /** Gives the demo data a past. The change log never lets time run backwards, whatever is set here. */
    public void backdate(Instant moment, Runnable work) {
        backdated.set(moment);
        try {
            work.run();
        } finally {
            backdated.remove();
        }
    }
}

package org.kartotek.audit;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.kartotek.store.Postgres;

/** Numbers changes and reads in one order. A change that is rolled back leaves a gap. */
@ApplicationScoped
public class TrailNumbers {
    @Inject
    private TrailSql sql;

    @Inject
    private DueChanges dueChanges;

    private final AtomicLong last = new AtomicLong();
    private final AtomicLong lastForWarmUp = new AtomicLong();

    @PostConstruct
    void resume() {
        last.set(Math.max(
                sql.number("SELECT MAX(trail_number) FROM change_log", List.of()),
                sql.number("SELECT MAX(trail_number) FROM read_log", List.of())));
    }

    long next() {
        // Warming up must leave no gap, and its numbers are never stored.
        if (dueChanges.isWarmUpWrite()) {
            return lastForWarmUp.decrementAndGet();
        }
        return Postgres.isUsed() ? sql.number("SELECT nextval('trail_numbers')", List.of()) : last.incrementAndGet();
    }
}

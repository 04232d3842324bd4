package org.kartotek.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import org.kartotek.audit.Agenda;
import org.kartotek.audit.TrailSql;
import org.kartotek.store.Clock;

/** Logs each period's beginning and end with the time for which it was set, however much later the next request comes. */
@ApplicationScoped
public class DeputyAgenda implements Agenda {
    private static final ThreadLocal<Boolean> SETTLING = ThreadLocal.withInitial(() -> false);

    @Inject
    private TrailSql sql;

    @Inject
    private Deputies deputies;

    @Inject
    private Clock clock;

    @Override
    public void catchUp() {
        if (SETTLING.get()) {
            return;
        }
        SETTLING.set(true);
        try {
            long now = clock.now().toEpochMilli();
            for (long due = next(now); due > 0; due = next(now)) {
                long moment = due;
                // A change's time is rounded up by a millisecond.
                clock.backdate(Instant.ofEpochMilli(moment - 1), () -> deputies.settle(moment));
            }
        } finally {
            SETTLING.remove();
        }
    }

    private long next(long now) {
        return sql.number("SELECT MIN(due) FROM deputy WHERE due <= ?", List.of(now));
    }

    @Override
    public boolean isCatchingUp() {
        return SETTLING.get();
    }
}

package org.kartotek.organisation.deputies;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.DueChanges;
import org.kartotek.audit.TrailSql;
import org.kartotek.store.Clock;
import org.kartotek.store.Sql;

/** Logs each period's beginning and end with the time for which it was set, however much later the next request comes. */
@ApplicationScoped
public class DueDeputyPeriods implements DueChanges {
    private static final String NEXT_DUE = "SELECT MIN(due) FROM deputy WHERE due <= ?";
    private static final ThreadLocal<Boolean> SETTLING = ThreadLocal.withInitial(() -> false);

    @Inject
    private TrailSql sql;

    @Inject
    private DeputyPeriodWriter periodWriter;

    @Inject
    private Clock clock;

    @Inject
    private Sql inTransaction;

    @Inject
    private ChangeLog log;

    @Override
    public void catchUp() {
        if (SETTLING.get()) {
            return;
        }
        if (log.isWriting()) {
            catchUpUnderLock();
            return;
        }
        SETTLING.set(true);
        try {
            long now = clock.now().toEpochMilli();
            for (long due = next(now); due > 0; due = next(now)) {
                long moment = due;
                // A change's time is rounded up by a millisecond.
                clock.backdate(Instant.ofEpochMilli(moment - 1), () -> periodWriter.settle(moment));
            }
        } finally {
            SETTLING.remove();
        }
    }

    /** A transaction of its own would wait for the lock that this one holds, so the entries become part of this one. */
    private void catchUpUnderLock() {
        for (long due = nextUnderLock(); due > 0; due = nextUnderLock()) {
            long moment = due;
            log.enterFirst(Instant.ofEpochMilli(moment), () -> periodWriter.enterDue(moment));
        }
    }

    private long next(long now) {
        return sql.number(NEXT_DUE, List.of(now));
    }

    private long nextUnderLock() {
        return inTransaction.number(NEXT_DUE, List.of(log.change().at().toEpochMilli()));
    }

    @Override
    public boolean isCatchingUp() {
        return SETTLING.get();
    }
}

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

/** Begins and ends the periods that have fallen due. Each log entry gets the time that was set, however much later it is made. */
@ApplicationScoped
public class DueDeputyPeriods implements DueChanges {
    private static final String NEXT_DUE = "SELECT MIN(due) FROM deputy WHERE due <= ?";
    private static final ThreadLocal<Boolean> CATCHING_UP = ThreadLocal.withInitial(() -> false);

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
    public String nextDueQuery() {
        return "SELECT MIN(due) FROM deputy";
    }

    @Override
    public void catchUp() {
        if (CATCHING_UP.get()) {
            return;
        }
        if (log.isWriting()) {
            catchUpUnderLock();
            return;
        }
        CATCHING_UP.set(true);
        try {
            long now = clock.now().toEpochMilli();
            for (long due = nextDue(now); due > 0; due = nextDue(now)) {
                long moment = due;
                // The log rounds a change's time up by a millisecond.
                clock.backdate(Instant.ofEpochMilli(moment - 1), () -> periodWriter.applyDueInNewTransaction(moment));
            }
        } finally {
            CATCHING_UP.remove();
        }
    }

    /** The entries join the current write, since a new transaction would wait for the lock that this write holds. */
    private void catchUpUnderLock() {
        for (long due = nextDueUnderLock(); due > 0; due = nextDueUnderLock()) {
            long moment = due;
            log.logDueChangeFirst(Instant.ofEpochMilli(moment), () -> periodWriter.applyDue(moment));
        }
    }

    private long nextDue(long now) {
        return sql.number(NEXT_DUE, List.of(now));
    }

    private long nextDueUnderLock() {
        return inTransaction.queryLong(NEXT_DUE, List.of(log.change().at().toEpochMilli()));
    }

    @Override
    public boolean isCatchingUp() {
        return CATCHING_UP.get();
    }
}

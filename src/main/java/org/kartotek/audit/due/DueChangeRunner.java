package org.kartotek.audit.due;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.DueChanges;
import org.kartotek.store.Clock;

/** Makes the changes that have fallen due. Each log entry gets the time that was set, however much later it is made. */
@ApplicationScoped
public class DueChangeRunner implements DueChanges {
    private static final ThreadLocal<Boolean> CATCHING_UP = ThreadLocal.withInitial(() -> false);

    /** Spares the requests that come at the same moment a transaction each. */
    private final ReentrantLock oneAtATime = new ReentrantLock();

    @Inject
    private DueChangeWriter writer;

    @Inject
    private Instance<DueSource> sources;

    @Inject
    private Clock clock;

    @Inject
    private ChangeLog log;

    @Override
    public List<String> nextDueColumns() {
        return sources.stream().map(DueSource::nextDueColumn).toList();
    }

    @Override
    public void catchUp() {
        if (CATCHING_UP.get()) {
            return;
        }
        if (log.isWriting()) {
            // The entries join the current write, since a new transaction would wait for the lock that it holds.
            writer.applyDue(Integer.MAX_VALUE);
            return;
        }
        oneAtATime.lock();
        CATCHING_UP.set(true);
        try {
            Instant now = clock.now();
            while (!log.nextDue().isAfter(now)) {
                writer.applyDueInNewTransaction();
            }
        } finally {
            CATCHING_UP.remove();
            oneAtATime.unlock();
        }
    }

    @Override
    public boolean isCatchingUp() {
        return CATCHING_UP.get();
    }
}

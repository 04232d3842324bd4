package org.kartotek.audit;

import jakarta.annotation.Priority;
import jakarta.annotation.Resource;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.store.Clock;
import org.kartotek.store.InstallationSettings;
import org.kartotek.store.Postgres;
import org.kartotek.store.Sql;
import org.kartotek.store.WriteLock;
import org.kartotek.store.WritePrefetch;

/** The one write path: take the lock, check and change, then move the head of the log, all in one transaction. */
@Writes
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
public class WriteInterceptor implements Serializable {
    private static final Duration SLOW_WRITE = Duration.ofMillis(500);

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @Inject
    private Sql sql;

    @Inject
    private DueChanges dueChanges;

    @Inject
    private ChangeLog log;

    @Inject
    private CommittedHead committed;

    @Inject
    private Clock clock;

    @Inject
    private WriteLock writeLock;

    @Inject
    private ReadLog reads;

    @Inject
    private CallerCheck callers;

    @Inject
    private WritePrefetch prefetch;

    @Inject
    private Event<Change.Made> made;

    @AroundInvoke
    @Nullable
    Object write(InvocationContext call) throws Exception {
        if (log.isWriting()) {
            return call.proceed();
        }
        // Due changes must be logged before any read, so they may use the disk space that is kept in reserve.
        if (InstallationSettings.isDiskFull() && !dueChanges.isCatchingUp()) {
            throw Refusal.diskFull();
        }
        if (!writeLock.isHeld() && committed.lastSeen().hasDueChangeAt(clock.now())) {
            dueChanges.catchUp();
        }
        // For an EJB's method with no parameters, Payara gives null.
        Object[] arguments = Objects.requireNonNullElse(call.getParameters(), new Object[0]);
        log.beginWrite(prefetchIfWaiting(arguments));
        Instant slowAfter = Instant.now().plus(SLOW_WRITE);
        try {
            // The request may have waited long for the lock, or for its own upload, since it was let in.
            if (log.head().hasDueChangeAt(log.change().at())) {
                dueChanges.catchUp();
            }
            for (Object argument : arguments) {
                if (argument instanceof Caller caller) {
                    callers.requireSignedIn(caller);
                }
            }
            return reads.around(call, "change", () -> proceedAndLog(call, arguments));
        } finally {
            // A long write leaves a Derby connection slow for good.
            if (Instant.now().isAfter(slowAfter)) {
                sql.discardConnectionAfterwards();
            }
        }
    }

    private CommittedHead.Prefetched prefetchIfWaiting(Object[] arguments) {
        if (!Postgres.isUsed() || !writeLock.isBusy()) {
            return CommittedHead.Prefetched.NOTHING;
        }
        LogHead before = committed.lastSeen();
        OptionalLong record = before.openEffect() == 0 ? prefetch.load(arguments) : OptionalLong.empty();
        return record.isPresent()
                ? new CommittedHead.Prefetched(record.getAsLong(), before.sequence())
                : CommittedHead.Prefetched.NOTHING;
    }

    private @Nullable Object proceedAndLog(InvocationContext call, Object[] arguments) throws Exception {
        Object result = call.proceed();
        if (dueChanges.isWarmUpWrite()) {
            transaction.setRollbackOnly();
        }
        if (!log.isRolledBack()) {
            made.fire(new Change.Made(log.change(), call.getMethod(), Arrays.asList(arguments)));
            log.endWrite();
        }
        return result;
    }
}

package org.kartotek.audit;

import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.AroundTimeout;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.kartotek.store.Clock;
import org.kartotek.store.WriteLock;

/**
 * Gives a read one consistent state. Derby has no snapshots, so a read during which a change was committed could pair a
 * withdrawn share with a lifted restriction. Such a read is repeated, and its last attempt takes the write lock.
 */
@Reads
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
public class ReadInterceptor implements Serializable {
    private static final int ATTEMPTS_WITHOUT_LOCK = 3;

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

    @AroundInvoke
    @AroundTimeout
    @Nullable
    Object read(InvocationContext call) throws Exception {
        if (log.isReadingOrWriting()) {
            return call.proceed();
        }
        return reads.around(call, "read", () -> readConsistently(call));
    }

    private @Nullable Object readConsistently(InvocationContext call) throws Exception {
        for (int attempt = 0; ; attempt++) {
            LogHead before = attempt < ATTEMPTS_WITHOUT_LOCK ? beginAfterDueChanges() : log.beginLockedRead();
            reads.begin();
            try {
                Object result = call.proceed();
                if (!isOvertaken(before)) {
                    return result;
                }
            } catch (RuntimeException e) {
                if (log.isRolledBack() || !isOvertaken(before)) {
                    throw e;
                }
            }
        }
    }

    private boolean isOvertaken(LogHead before) {
        return !writeLock.isHeld() && !before.showsSameAs(committed.read());
    }

    private LogHead beginAfterDueChanges() {
        LogHead head = log.beginRead();
        if (head.hasDueChangeAt(clock.now())) {
            dueChanges.catchUp();
            return log.beginRead();
        }
        return head;
    }
}

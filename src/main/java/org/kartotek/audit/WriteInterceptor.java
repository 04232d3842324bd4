package org.kartotek.audit;

import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The one write path: take the lock, check and change, then move the head of the log, all in one transaction. */
@Writes
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
public class WriteInterceptor implements Serializable {
    @Inject
    private Agenda agenda;

    @Inject
    private ChangeLog log;

    @Inject
    private ReadLog reads;

    @AroundInvoke
    @Nullable
    Object write(InvocationContext call) throws Exception {
        if (log.isWriting()) {
            return call.proceed();
        }
        agenda.catchUp();
        Change change = log.beginWrite();
        Object result = reads.around(call, "change", call::proceed);
        if (!log.isRolledBack()) {
            log.endWrite(change);
        }
        return result;
    }
}

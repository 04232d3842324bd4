package org.kartotek.common;

import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Keeps work that is tried every few seconds from flooding the log. It logs only when the work begins to fail, fails in
 * a new way, or works again.
 */
public final class RepeatedFailureLog {
    private static final Logger LOG = Logger.getLogger(RepeatedFailureLog.class.getName());

    private final String work;
    private final AtomicReference<String> lastCause = new AtomicReference<>("");

    public RepeatedFailureLog(String work) {
        this.work = work;
    }

    public void failed(Exception failure) {
        String cause = ExceptionSummary.withoutMessages(failure);
        if (!lastCause.getAndSet(cause).equals(cause)) {
            LOG.log(Level.WARNING, "The " + work + " failed: " + ExceptionSummary.withMessages(failure), failure);
        }
    }

    public void worked() {
        if (!lastCause.getAndSet("").isEmpty()) {
            LOG.info("The " + work + " works again.");
        }
    }
}

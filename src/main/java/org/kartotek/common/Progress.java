package org.kartotek.common;

import java.util.concurrent.atomic.AtomicLong;

/** The progress of long work, which another thread can read and cancel. */
public final class Progress {
    private final AtomicLong done = new AtomicLong();
    private volatile long steps = 1;
    private volatile boolean cancelled;

    public int percent() {
        return (int) Math.min(100, 100 * done.get() / steps);
    }

    public void setTotal(long total) {
        done.set(0);
        steps = Math.max(1, total);
    }

    public void advance(long by) {
        done.addAndGet(by);
    }

    public void cancel() {
        cancelled = true;
    }

    /** Throws a refusal if the work has been cancelled, which rolls back whatever it has written. */
    public void checkCancelled() {
        if (cancelled) {
            throw Refusal.conflict("cancelled");
        }
    }
}

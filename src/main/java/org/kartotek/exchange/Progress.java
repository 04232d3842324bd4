package org.kartotek.exchange;

import java.util.concurrent.atomic.AtomicLong;

/** How far an import has come, for another thread to read. Each row is one step to check and one to store. */
public final class Progress {
    private final AtomicLong done = new AtomicLong();
    private volatile long steps = 1;

    public int percent() {
        return (int) Math.min(100, 100 * done.get() / steps);
    }

    void expect(long total) {
        steps = Math.max(1, total);
    }

    void advance(long by) {
        done.addAndGet(by);
    }
}

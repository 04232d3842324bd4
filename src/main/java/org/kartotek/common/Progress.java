package org.kartotek.common;

import java.util.concurrent.atomic.AtomicLong;

/** How far long work has come, for another thread to read. */
public final class Progress {
    private final AtomicLong done = new AtomicLong();
    private volatile long steps = 1;

    public int percent() {
        return (int) Math.min(100, 100 * done.get() / steps);
    }

    public void expect(long total) {
        steps = Math.max(1, total);
    }

    public void advance(long by) {
        done.addAndGet(by);
    }
}

package org.kartotek.http;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Lets requests in a few at a time, in the order in which they came. Hundreds at once would make each other's reads
 * start over, and starve the JIT compiler. Unlike those of a {@code Semaphore} or a MicroProfile bulkhead, a permit
 * expires, so an upload or a wait for the write lock holds nobody up for long.
 */
final class ConcurrencyLimiter {
    static final class Permit {
        private final long expiresAt;

        private Permit(long expiresAt) {
            this.expiresAt = expiresAt;
        }
    }

    private final int permits;
    private final Duration lifetime;
    private final ReentrantLock queue = new ReentrantLock(true);
    private final Deque<Permit> held = new ArrayDeque<>();
    private final AtomicInteger waiting = new AtomicInteger();

    /** How long the request that was let in last waited for each place in the queue. */
    private volatile long nanosPerPlace;

    ConcurrencyLimiter(int permits, Duration lifetime) {
        this.permits = permits;
        this.lifetime = lifetime;
    }

    Permit enter() throws InterruptedException {
        long arrivedAt = System.nanoTime();
        int place = waiting.incrementAndGet();
        try {
            queue.lockInterruptibly();
            try {
                Permit permit = awaitPermit();
                nanosPerPlace = (System.nanoTime() - arrivedAt) / place;
                return permit;
            } finally {
                queue.unlock();
            }
        } finally {
            waiting.decrementAndGet();
        }
    }

    int waiting() {
        return waiting.get();
    }

    /** Estimates the wait of a request that arrives now. */
    Duration expectedWait() {
        return Duration.ofNanos(nanosPerPlace * waiting.get());
    }

    synchronized void leave(Permit permit) {
        held.remove(permit);
        notifyAll();
    }

    private synchronized Permit awaitPermit() throws InterruptedException {
        while (held.size() == permits) {
            long left = held.getFirst().expiresAt - System.nanoTime();
            if (left > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            } else {
                held.removeFirst();
            }
        }
        held.addLast(new Permit(System.nanoTime() + lifetime.toNanos()));
        return held.getLast();
    }
}

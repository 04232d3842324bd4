package org.kartotek.http;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Lets requests in a few at a time, in the order in which they came. Hundreds at once would overtake each other's reads, and
 * starve the compiler. A turn runs out, so that an upload or a wait for the write lock holds nobody up for long.
 */
final class ConcurrencyLimiter {
    static final class Permit {
        private final long endsAt;

        private Permit(long endsAt) {
            this.endsAt = endsAt;
        }
    }

    private final int turns;
    private final Duration longest;
    private final ReentrantLock queue = new ReentrantLock(true);
    private final Deque<Permit> inside = new ArrayDeque<>();

    ConcurrencyLimiter(int turns, Duration longest) {
        this.turns = turns;
        this.longest = longest;
    }

    Permit enter() throws InterruptedException {
        queue.lockInterruptibly();
        try {
            return next();
        } finally {
            queue.unlock();
        }
    }

    synchronized void leave(Permit turn) {
        inside.remove(turn);
        notifyAll();
    }

    private synchronized Permit next() throws InterruptedException {
        while (inside.size() == turns) {
            long left = inside.getFirst().endsAt - System.nanoTime();
            if (left > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            } else {
                inside.removeFirst();
            }
        }
        inside.addLast(new Permit(System.nanoTime() + longest.toNanos()));
        return inside.getLast();
    }
}

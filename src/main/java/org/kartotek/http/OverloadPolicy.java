package org.kartotek.http;

import java.time.Duration;

/**
 * Decides which requests are refused when more arrive than the server can answer. A long queue is not enough, since a
 * burst or a pause of the collector makes one too. The server is overloaded when a long queue does not get shorter.
 */
final class OverloadPolicy {
    /** What an arriving request finds. Those in progress include those that wait. */
    record Queue(int inProgress, int waiting, Duration expectedWait) {}

    /** So few are never refused for their wait. They may be programs that each await an answer before asking again. */
    private static final int SHORT_QUEUE = 40;

    private static final Duration LONG_WAIT = Duration.ofSeconds(1);
    private static final Duration READ_WAIT_IN_OVERLOAD = Duration.ofMillis(250);
    private static final Duration SAVE_WAIT_IN_OVERLOAD = Duration.ofSeconds(3);

    /** An overload begins when the queue has not shrunk for so long, and ends when nothing was refused for so long. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    /** A new server is slow, and gets faster only by working. */
    private static final Duration WARM_UP = Duration.ofSeconds(30);

    private final int mostInProgress;
    private Duration notShrunkSince = Duration.ZERO;
    private int mostWaiting;
    private Duration overloadedUntil = Duration.ZERO;

    OverloadPolicy(int mostInProgress) {
        this.mostInProgress = mostInProgress;
    }

    /** {@code now} is the time since the server started. */
    synchronized boolean refuses(Duration now, Queue queue, boolean isSave) {
        boolean overloaded = staysLong(now, queue) || exceeds(overloadedUntil, now);
        if (overloaded && waitsLongerThan(queue, isSave ? SAVE_WAIT_IN_OVERLOAD : READ_WAIT_IN_OVERLOAD)) {
            overloadedUntil = now.plus(PATIENCE);
            return true;
        }
        // The last tenth of the threads is kept for saves.
        return queue.inProgress() >= (isSave ? mostInProgress : mostInProgress - mostInProgress / 10);
    }

    private boolean staysLong(Duration now, Queue queue) {
        boolean hasShrunk = queue.waiting() < 0.9 * mostWaiting;
        if (hasShrunk || !waitsLongerThan(queue, LONG_WAIT) || exceeds(WARM_UP, now)) {
            mostWaiting = 0;
            return false;
        }
        if (mostWaiting == 0) {
            notShrunkSince = now;
        }
        mostWaiting = Math.max(mostWaiting, queue.waiting());
        return exceeds(now.minus(notShrunkSince), PATIENCE);
    }

    private static boolean waitsLongerThan(Queue queue, Duration limit) {
        return queue.waiting() > SHORT_QUEUE && exceeds(queue.expectedWait(), limit);
    }

    private static boolean exceeds(Duration time, Duration limit) {
        return time.compareTo(limit) > 0;
    }
}

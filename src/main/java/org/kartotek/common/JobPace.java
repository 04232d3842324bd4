package org.kartotek.common;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Lets a long job rest while people work, for at most half of its time. Even without a lock, a job at full speed delays
 * them: it takes a core, and its garbage makes the collector stop every thread more often.
 */
public final class JobPace {
    private static final Duration SHORTEST_WORK = Duration.ofMillis(20);
    private static final Duration REST_PER_REQUEST = Duration.ofMillis(50);
    private static final Duration LONGEST_REST = Duration.ofMillis(500);

    private static final AtomicLong REQUESTS = new AtomicLong();
    private static final ThreadLocal<@Nullable JobPace> OF_THREAD = new ThreadLocal<>();

    private long workingSince;
    private long requestsSeen;

    JobPace(long nanos, long requests) {
        workingSince = nanos;
        requestsSeen = requests;
    }

    public static void countRequest() {
        REQUESTS.incrementAndGet();
    }

    /** Marks this thread as a job's, until {@link #end}. */
    public static void begin() {
        OF_THREAD.set(new JobPace(System.nanoTime(), REQUESTS.get()));
    }

    public static void end() {
        OF_THREAD.remove();
    }

    /** Call this between steps, where nothing is held that a request could wait for. Outside a job it does nothing. */
    public static void giveWay() {
        JobPace pace = OF_THREAD.get();
        if (pace != null) {
            LockSupport.parkNanos(pace.restAt(System.nanoTime(), REQUESTS.get()).toNanos());
        }
    }

    /** Returns how long to rest, given the time and the number of requests that the server has had. */
    Duration restAt(long nanos, long requests) {
        long worked = nanos - workingSince;
        if (worked < SHORTEST_WORK.toNanos()) {
            return Duration.ZERO;
        }
        long earned = (requests - requestsSeen) * REST_PER_REQUEST.toNanos();
        long rest = Math.min(Math.min(worked, earned), LONGEST_REST.toNanos());
        workingSince = nanos + rest;
        requestsSeen = requests;
        return Duration.ofNanos(rest);
    }
}

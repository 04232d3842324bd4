package org.kartotek.benchmark.load;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;

/** Makes actions fall due at even intervals until it is closed. Each has its own thread, so a slow answer delays no other. */
public final class Schedule implements AutoCloseable {
    /** Enough to keep the server busy, and too few to be refused. */
    private static final int FLAT_OUT_CLIENTS = 8;

    private final MixedLoad load;
    private final long start = System.nanoTime();
    private final Queue<Timeline.Entry> entries = new ConcurrentLinkedQueue<>();
    private final ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor();
    private final Thread clock = Thread.ofPlatform().daemon().unstarted(this::issue);
    private volatile double perSecond;
    private volatile boolean closed;

    public Schedule(MixedLoad load, double perSecond) {
        this.load = load;
        this.perSecond = perSecond;
        clock.start();
    }

    public static Timeline run(MixedLoad load, double perSecond, Duration length) throws InterruptedException {
        try (Schedule schedule = new Schedule(load, perSecond)) {
            Thread.sleep(length);
            return schedule.finish();
        }
    }

    /** Has no schedule: a few clients each send the next action as soon as they have an answer. */
    public static Timeline flatOut(MixedLoad load, Duration length) {
        Queue<Timeline.Entry> entries = new ConcurrentLinkedQueue<>();
        long start = System.nanoTime();
        try (ExecutorService clients = Executors.newFixedThreadPool(FLAT_OUT_CLIENTS)) {
            for (int client = 0; client < FLAT_OUT_CLIENTS; client++) {
                clients.execute(() -> {
                    for (long now = System.nanoTime(); now - start < length.toNanos(); now = System.nanoTime()) {
                        entries.add(load.act(now, (now - start) / 1e9));
                    }
                });
            }
        }
        return new Timeline(List.copyOf(entries));
    }

    /** Returns the seconds since the beginning. */
    public double now() {
        return (System.nanoTime() - start) / 1e9;
    }

    public void setRate(double actionsPerSecond) {
        perSecond = actionsPerSecond;
    }

    /** Ends the schedule, and waits for the answers that are still to come. */
    public Timeline finish() {
        close();
        return new Timeline(List.copyOf(entries));
    }

    @Override
    public void close() {
        closed = true;
        try {
            clock.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        threads.close();
    }

    private void issue() {
        for (long next = start; !closed; next += (long) (1e9 / perSecond)) {
            long due = next;
            while (due - System.nanoTime() > 0) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
            threads.execute(() -> entries.add(load.act(due, (due - start) / 1e9)));
        }
    }
}

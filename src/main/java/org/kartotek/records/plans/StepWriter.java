package org.kartotek.records.plans;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;

/** Writes for one job, in steps that are short enough for other writes to get their turn. */
final class StepWriter {
    /** How long a step should hold the write lock, and so about how long an ordinary save waits for it. */
    private static final Duration STEP = Duration.ofMillis(5);

    private static final int FEWEST = 5;
    private static final int MOST = 250;

    private final ToLongFunction<Runnable> timedWrite;
    private long size = FEWEST;

    /** The function runs a step in a write, and returns how many nanoseconds it held the lock. */
    StepWriter(ToLongFunction<Runnable> timedWrite) {
        this.timedWrite = timedWrite;
    }

    /** The number of items in a step follows from how long the last ones took. */
    <T> void writeEach(List<T> items, Consumer<List<T>> step) {
        int done = 0;
        while (done < items.size()) {
            List<T> batch = items.subList(done, (int) Math.min(done + size, items.size()));
            long took = timedWrite.applyAsLong(() -> step.accept(batch));
            done += batch.size();
            if (batch.size() == size) {
                long fitting = size * STEP.toNanos() / Math.max(1, took);
                size = Math.clamp((size + fitting) / 2, FEWEST, MOST);
            }
        }
    }
}

package org.kartotek.launcher;

import java.io.PrintStream;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

/** How far the application has come with an index that it builds from nothing, as after an upgrade. */
record IndexProgress(String index, int percent) {
    private static final int SECONDS_BETWEEN_LINES = 10;

    /** The application reports it in a system property. */
    static Optional<IndexProgress> latest() {
        return Optional.ofNullable(System.getProperty("kartotek.indexing"))
                .map(text -> text.split(" ", 2))
                .map(parts -> new IndexProgress(parts[0], Integer.parseInt(parts[1])));
    }

    /** Prints the progress now and then, and a last time when the returned task is run. */
    static Runnable printOn(PrintStream console) {
        AtomicReference<Optional<IndexProgress>> printed = new AtomicReference<>(Optional.empty());
        Runnable print = () -> {
            Optional<IndexProgress> now = latest();
            if (!printed.getAndSet(now).equals(now)) {
                now.ifPresent(progress -> console.println(progress.sentence()));
            }
        };
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        Future<?> printing =
                timer.scheduleWithFixedDelay(print, SECONDS_BETWEEN_LINES, SECONDS_BETWEEN_LINES, TimeUnit.SECONDS);
        return () -> {
            printing.cancel(false);
            timer.shutdown();
            print.run();
        };
    }

    String sentence() {
        return "Building the index of " + index + ": " + percent + "%";
    }
}

package org.kartotek.benchmark;

import java.io.IOException;
import org.kartotek.benchmark.load.MixedLoad;
import org.kartotek.benchmark.load.Timeline;
import org.kartotek.benchmark.report.Results;

/** Stores what a load has shown, under names that begin alike. */
record LoadResults(Results results, String name) {
    private static final int SLICE_SECONDS = 5;

    /** Stores the times of the actions that were served, and how many were not. */
    void times(String part, Timeline timeline) throws IOException {
        results.add(name + "." + part, timeline.servedMillis());
        results.add(name + "." + part + ".unserved", timeline.unserved());
    }

    /** Stores the times for a plot, by when the actions fell due. */
    void slices(String line, Timeline timeline) throws IOException {
        double end = timeline.entries().stream()
                .mapToDouble(Timeline.Entry::due)
                .max()
                .orElse(0);
        for (int second = 0; second + 1 < end; second += SLICE_SECONDS) {
            results.addPoint(
                    name + "." + line,
                    second + SLICE_SECONDS / 2.0,
                    timeline.dueBetween(second, second + SLICE_SECONDS).millis());
        }
    }

    void faults(MixedLoad load) throws IOException {
        results.add(name + ".errors", load.errors());
        results.add(name + ".checks", load.checks());
        results.add(name + ".stale", load.stale());
    }
}

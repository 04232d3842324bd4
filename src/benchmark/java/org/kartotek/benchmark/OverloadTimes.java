package org.kartotek.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.kartotek.benchmark.load.MixedLoad;
import org.kartotek.benchmark.load.Schedule;
import org.kartotek.benchmark.load.Timeline;
import org.kartotek.benchmark.load.Visitor;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Server;

/** Finds what a warm server can serve, raises the load past that in steps, and holds it at twice as much. */
record OverloadTimes(Server server, Plan plan, Results results) {
    /** The parts of capacity that are offered on the way up. */
    private static final List<Double> STEPS = List.of(0.2, 0.35, 0.5, 0.65, 0.8, 1.0, 1.4);

    private static final double NORMAL = 0.5;
    private static final Duration RECOVERY = Duration.ofSeconds(10);

    void measure() throws IOException, InterruptedException {
        MixedLoad load = new MixedLoad(server, Visitor.of(plan.small(), plan.users()), MixedLoad.USUAL);
        load.signInAll();
        Duration step = plan.steady().dividedBy(4);
        double estimate = flatOut(load, step);
        for (double part : STEPS) {
            addStep(part * estimate, Schedule.run(load, part * estimate, step), 0, step.toMillis() / 1e3);
        }
        // Measured again, since the server may have got faster during the steps.
        Duration half = plan.steady().dividedBy(2);
        double capacity = Math.max(estimate, flatOut(load, half));
        results.add("overload.capacity", capacity);
        results.add("overload.cores", Runtime.getRuntime().availableProcessors());
        results.add("overload.pause", Plan.PAUSE);
        twice(load, capacity, half);
    }

    private void twice(MixedLoad load, double capacity, Duration normal) throws IOException, InterruptedException {
        LoadResults stored = new LoadResults(results, "overload");
        try (Schedule schedule = new Schedule(load, NORMAL * capacity)) {
            Thread.sleep(normal);
            double began = schedule.now();
            schedule.setRate(2 * capacity);
            Thread.sleep(plan.steady());
            double ended = schedule.now();
            schedule.setRate(NORMAL * capacity);
            Thread.sleep(RECOVERY.plus(normal));
            Timeline all = schedule.finish();

            Timeline during = all.dueBetween(began, ended);
            addStep(2 * capacity, all, began, ended);
            results.add("overload.served", servedPerSecond(all, began, ended));
            results.add(
                    "overload.refused", during.with(Timeline.Outcome.REFUSED).millis());
            stored.times("during", during);
            stored.times("before", all.dueBetween(0, began));
            stored.times("after", all.dueBetween(ended + RECOVERY.toSeconds(), Double.MAX_VALUE));
            stored.slices("served", all.with(Timeline.Outcome.SERVED));
            stored.slices("refused", all.with(Timeline.Outcome.REFUSED));
            results.addPeriod("overload.twice", began, ended);
        }
        stored.faults(load);
    }

    private void addStep(double rate, Timeline timeline, double from, double until) throws IOException {
        Timeline due = timeline.dueBetween(from, until);
        results.addPoint("load.millis", rate, due.servedMillis());
        results.addPoint("load.served", rate, List.of(servedPerSecond(timeline, from, until)));
        results.addPoint("load.unserved", rate, List.of(due.unserved() / (until - from)));
    }

    private static double flatOut(MixedLoad load, Duration length) {
        return servedPerSecond(Schedule.flatOut(load, length), 0, length.toMillis() / 1e3);
    }

    /** Counts by when the answer came, so that a queue that is worked off afterwards does not count as served. */
    private static double servedPerSecond(Timeline timeline, double from, double until) {
        return timeline.with(Timeline.Outcome.SERVED)
                        .answeredBetween(from, until)
                        .size()
                / (until - from);
    }
}

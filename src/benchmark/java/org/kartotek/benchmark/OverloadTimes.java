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
        MixedLoad load = new MixedLoad(server, Visitor.of(plan.small(), Plan.USERS), MixedLoad.USUAL);
        load.signInAll();
        Duration half = plan.steady().dividedBy(2);
        double seconds = half.toMillis() / 1e3;
        double capacity = servedPerSecond(Schedule.flatOut(load, half), 0, seconds);
        Duration step = plan.steady().dividedBy(4);
        for (double rate : STEPS.stream().map(part -> part * capacity).toList()) {
            addStep(rate, Schedule.run(load, rate, step), 0, step.toMillis() / 1e3);
        }
        results.add("overload.capacity", capacity);
        results.add("overload.cores", Runtime.getRuntime().availableProcessors());
        results.add("overload.pause", Plan.PAUSE);
        twice(load, capacity, half);
    }

    private void twice(MixedLoad load, double capacity, Duration normal) throws IOException, InterruptedException {
        LoadResults stored = new LoadResults(results, "overload");
        // The last step was past capacity too.
        Thread.sleep(plan.steady().dividedBy(6));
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

    /** Counts by when the answer came, so that a queue that is worked off afterwards does not count as served. */
    private static double servedPerSecond(Timeline timeline, double from, double until) {
        return timeline.with(Timeline.Outcome.SERVED)
                        .answeredBetween(from, until)
                        .size()
                / (until - from);
    }
}

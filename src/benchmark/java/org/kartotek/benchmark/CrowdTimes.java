package org.kartotek.benchmark;

import java.io.IOException;
import java.util.List;
import org.kartotek.benchmark.load.MixedLoad;
import org.kartotek.benchmark.load.Schedule;
import org.kartotek.benchmark.load.Timeline;
import org.kartotek.benchmark.load.Visitor;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Server;

/** A thousand signed-in users on the large data, in a 2 GiB heap. The usual load comes before and after, cold and warm. */
record CrowdTimes(Workspace workspace, Plan plan, Results results) {
    void measure() throws IOException, InterruptedException {
        int users = 5 * plan.users();
        List<Visitor> visitors = Visitor.of(plan.large(), users);
        LoadResults stored = new LoadResults(results, "crowd");
        try (Server server = workspace.ours(plan.large()).withFlags("-Xmx2g").serve()) {
            MixedLoad usual = new MixedLoad(server, visitors.subList(0, plan.users()), MixedLoad.USUAL);
            stored.times("first", Schedule.run(usual, plan.rate(), plan.first()));
            results.add("crowd.first.length", plan.first().toMillis());
            results.add("crowd.records", plan.large().records());

            MixedLoad all = new MixedLoad(server, visitors, MixedLoad.USUAL);
            Schedule.flatOut(all, plan.warmUp());
            all.signInAll();
            double before = server.processorMillis();
            Timeline timeline = Schedule.run(all, users / Plan.PAUSE, plan.crowd());
            results.add(
                    "crowd.processor",
                    (server.processorMillis() - before)
                            / timeline.servedMillis().size());
            results.add("crowd.users", users);
            results.add("crowd.length", plan.crowd().toMillis());
            stored.times("all", timeline);
            stored.slices("served", timeline.with(Timeline.Outcome.SERVED));
            stored.faults(all);

            // What the crowd has left queued is not part of the warm time.
            Schedule.run(usual, plan.rate(), plan.steady().dividedBy(4));
            stored.times("warm", Schedule.run(usual, plan.rate(), plan.steady()));
            results.add("crowd.heap", server.heapInUse());
        }
    }
}

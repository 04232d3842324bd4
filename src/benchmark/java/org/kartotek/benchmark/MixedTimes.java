package org.kartotek.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.kartotek.benchmark.load.MixedLoad;
import org.kartotek.benchmark.load.Schedule;
import org.kartotek.benchmark.load.Timeline;
import org.kartotek.benchmark.load.Visitor;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Installation;
import org.kartotek.benchmark.server.Server;

/** Compares Kartotek with the release: the start, the first minute, and the processor time of an action once warm. */
record MixedTimes(Workspace workspace, Plan plan, Results results) {
    /** Returns Kartotek's server, which is warm and still running. */
    Server measure() throws IOException, InterruptedException {
        Installation release = workspace.release(plan.small());
        Installation ours = workspace.ours(plan.small());
        List<Visitor> visitors = Visitor.of(plan.small(), plan.users());
        List<Double> releaseStarts = new ArrayList<>();
        List<Double> ourStarts = new ArrayList<>();
        // The jars take turns, so that other load on the machine affects both alike.
        for (int round = 1; round < plan.starts(); round++) {
            releaseStarts.add(startAndStop(release));
            ourStarts.add(startAndStop(ours));
        }
        results.add("mixed.records", plan.small().records());
        try (Server server = release.serve()) {
            releaseStarts.add(server.startMillis());
            fromColdToWarm("mixed.release", server, visitors);
        }
        results.add("mixed.release.start", releaseStarts);
        Server server = ours.serve();
        try {
            ourStarts.add(server.startMillis());
            fromColdToWarm("mixed.ours", server, visitors);
            results.add("mixed.ours.start", ourStarts);
            return server;
        } catch (IOException | InterruptedException | RuntimeException e) {
            server.close();
            throw e;
        }
    }

    private void fromColdToWarm(String name, Server server, List<Visitor> visitors)
            throws IOException, InterruptedException {
        LoadResults stored = new LoadResults(results, name);
        MixedLoad load = new MixedLoad(server, visitors, MixedLoad.USUAL);
        Timeline first = Schedule.run(load, plan.rate(), plan.first());
        results.add(name + ".first.length", plan.first().toMillis());
        results.add(name + ".signIn", load.signInMillis());
        stored.times("first", first);
        stored.slices("first", first.with(Timeline.Outcome.SERVED));
        load.signInAll();
        Schedule.flatOut(load, plan.warmUp());
        // The compiler gets time to finish what the warm-up gave it.
        Schedule.run(load, plan.rate(), plan.steady().dividedBy(4));
        double serverBefore = server.processorMillis();
        double generatorBefore = Server.processorMillis(ProcessHandle.current());
        Timeline warm = Schedule.run(load, plan.rate(), plan.steady());
        int served = warm.size() - warm.unserved();
        results.add(name + ".processor", (server.processorMillis() - serverBefore) / served);
        results.add(name + ".generator", (Server.processorMillis(ProcessHandle.current()) - generatorBefore) / served);
        stored.times("warm", warm);
        stored.slices("warm", warm.with(Timeline.Outcome.SERVED));
        stored.faults(load);
    }

    private static double startAndStop(Installation installation) throws IOException, InterruptedException {
        try (Server server = installation.serve()) {
            return server.startMillis();
        }
    }
}

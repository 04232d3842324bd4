package org.kartotek.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kartotek.benchmark.load.MixedLoad;
import org.kartotek.benchmark.load.Schedule;
import org.kartotek.benchmark.load.Timeline;
import org.kartotek.benchmark.load.Visitor;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Installation;
import org.kartotek.benchmark.server.Server;

/** Times the start, the first minute, and an action once warm. Unless the plan says otherwise, it does so for the release too. */
record MixedTimes(Workspace workspace, Plan plan, Results results) {
    /** The warm servers are measured in so many short turns each, so that the machine's drift falls on both alike. */
    private static final int TURNS = 6;

    /** A running server under the usual load, and what its warm turns have shown so far. */
    private static final class Subject {
        final String name;
        final Server server;
        final MixedLoad load;
        final List<Timeline.Entry> warm = new ArrayList<>();
        double serverMillis;
        double generatorMillis;

        Subject(String name, Server server, List<Visitor> visitors) {
            this.name = name;
            this.server = server;
            this.load = new MixedLoad(server, visitors, MixedLoad.USUAL);
        }
    }

    /** Returns Kartotek's server, which is warm and still running. */
    Server measure() throws IOException, InterruptedException {
        Map<String, Installation> installations = new LinkedHashMap<>();
        installations.put("mixed.ours", workspace.ours(plan.small()));
        if (plan.withRelease()) {
            installations.put("mixed.release", workspace.release(plan.small()));
        }
        List<Visitor> visitors = Visitor.of(plan.small(), plan.users());
        results.add("mixed.records", plan.small().records());
        timeStarts(installations);
        List<Subject> subjects = new ArrayList<>();
        boolean measured = false;
        try {
            for (Map.Entry<String, Installation> each : installations.entrySet()) {
                subjects.add(new Subject(each.getKey(), each.getValue().serve(), visitors));
                fromColdToWarm(subjects.getLast());
            }
            for (int turn = 0; turn < TURNS; turn++) {
                for (Subject subject : turn % 2 == 0 ? subjects : subjects.reversed()) {
                    takeTurn(subject);
                }
            }
            for (Subject subject : subjects) {
                storeWarm(subject);
            }
            measured = true;
            return subjects.getFirst().server;
        } finally {
            subjects.stream().skip(measured ? 1 : 0).forEach(subject -> subject.server.close());
        }
    }

    private void timeStarts(Map<String, Installation> installations) throws IOException, InterruptedException {
        Map<String, List<Double>> starts = new TreeMap<>();
        for (int round = 0; round < plan.starts(); round++) {
            for (Map.Entry<String, Installation> each : installations.entrySet()) {
                try (Server server = each.getValue().serve()) {
                    starts.computeIfAbsent(each.getKey(), name -> new ArrayList<>())
                            .add(server.startMillis());
                }
            }
        }
        for (Map.Entry<String, List<Double>> each : starts.entrySet()) {
            results.add(each.getKey() + ".start", each.getValue());
        }
    }

    private void fromColdToWarm(Subject subject) throws IOException, InterruptedException {
        LoadResults stored = new LoadResults(results, subject.name);
        Timeline first = Schedule.run(subject.load, plan.rate(), plan.first());
        if (plan.starts() == 0) {
            results.add(subject.name + ".start", subject.server.startMillis());
        }
        results.add(subject.name + ".first.length", plan.first().toMillis());
        results.add(subject.name + ".signIn", subject.load.signInMillis());
        stored.times("first", first);
        stored.slices("first", first.with(Timeline.Outcome.SERVED));

        subject.load.signInAll();
        Schedule.flatOut(subject.load, plan.warmUp());
        // The compiler gets time to finish what the warm-up gave it.
        Schedule.run(subject.load, plan.rate(), plan.steady().dividedBy(4));
    }

    private void takeTurn(Subject subject) throws InterruptedException {
        double serverBefore = subject.server.processorMillis();
        double generatorBefore = Server.processorMillis(ProcessHandle.current());
        subject.warm.addAll(
                Schedule.run(subject.load, plan.rate(), plan.steady().dividedBy(TURNS))
                        .entries());
        subject.serverMillis += subject.server.processorMillis() - serverBefore;
        subject.generatorMillis += Server.processorMillis(ProcessHandle.current()) - generatorBefore;
    }

    private void storeWarm(Subject subject) throws IOException {
        Timeline warm = new Timeline(subject.warm);
        int served = warm.size() - warm.unserved();
        results.add(subject.name + ".processor", subject.serverMillis / served);
        results.add(subject.name + ".generator", subject.generatorMillis / served);
        LoadResults stored = new LoadResults(results, subject.name);
        stored.times("warm", warm);
        stored.faults(subject.load);
    }
}

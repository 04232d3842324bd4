package org.kartotek.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.lists.BackgroundWriter;
import org.kartotek.benchmark.lists.ExpectedLists;
import org.kartotek.benchmark.lists.ListSeries;
import org.kartotek.benchmark.lists.Lister;
import org.kartotek.benchmark.lists.OakPeer;
import org.kartotek.benchmark.lists.ServerLists;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Installation;
import org.kartotek.benchmark.server.Server;
import org.kartotek.store.ConnectionFactory;
import org.kartotek.store.MapperTimes;
import org.kartotek.store.Migrations;

/** The stages that run only when they are named. Each measures one user at a time. */
record OptionalStages(Workspace workspace, Plan plan, Results results) {
    private static final Sample ORGANISATION = new Sample(Sample.LARGE.size(), 1_000);

    void oneUser(Sample sample, String name) throws Exception {
        ExpectedLists expected = ExpectedLists.of(sample);
        try (Server server = workspace.withProbe(sample).serve()) {
            ServerLists lists = new ServerLists(server);
            for (Lister lister : List.of(lists.routes(), lists.probe("service"), lists.probe("filtered"))) {
                expected.check("Kartotek", lister);
            }
            results.add(name + ".records", sample.records());
            ReadTimes reads = new ReadTimes(server, sample, results, name, plan.series());
            try (BackgroundWriter writer = lists.startWriter(sample)) {
                reads.lists();
                reads.pages();
                if (sample.equals(Sample.LARGE)) {
                    reads.deepPages();
                }
                reads.reports();
            }
            reads.export();
            new WriteTimes(server, results, name, plan.series()).all();
            results.add("heap." + name, server.heapInUse());
        }
    }

    /** Kartotek gets as many records as Oak could hold. */
    void oak() throws Exception {
        Sample sample = OakPeer.measure(
                workspace.emptyFolder("oak"), plan.large(), plan.series().multipliedBy(3), results);
        try (Server server = workspace.withProbe(sample).serve()) {
            ServerLists lists = new ServerLists(server);
            ExpectedLists.of(sample).check("Kartotek", lists.probe("service"));
            try (BackgroundWriter writer = lists.startWriter(sample)) {
                ListSeries.warmUp(lists.probe("service"), plan.series().multipliedBy(8));
                ListSeries.measure(Map.of("besideOak", lists.probe("service")), plan.series(), results);
            }
        }
    }

    /** The two starts take turns, so that other load on the machine affects both alike. */
    void starts() throws Exception {
        Installation empty = new Installation(Workspace.JAR, workspace.emptyFolder("empty"));
        empty.serve().close();
        Map<String, Installation> both = Map.of("start.empty", empty, "start.large", workspace.ours(plan.large()));
        Map<String, List<Double>> times = new TreeMap<>();
        for (int round = 0; round < plan.starts(); round++) {
            for (Map.Entry<String, Installation> one : both.entrySet()) {
                try (Server server = one.getValue().serve()) {
                    times.computeIfAbsent(one.getKey(), name -> new ArrayList<>())
                            .add(server.startMillis());
                }
            }
        }
        for (Map.Entry<String, List<Double>> start : times.entrySet()) {
            results.add(start.getKey(), start.getValue());
        }
    }

    void importByRoute() throws Exception {
        try (Server server = workspace.ours(ORGANISATION).serve()) {
            ImportTimes.byRoute(server, plan.importRows(), results);
        }
    }

    void importByJdbc() throws Exception {
        ImportTimes.byJdbc(workspace.ours(ORGANISATION).data(), plan.importRows(), results);
    }

    void mappers() throws Exception {
        System.setProperty(
                "kartotek.data", workspace.generated(Sample.SMALL, "mappers").toString());
        Migrations.migrate();
        for (Map.Entry<String, List<Double>> series :
                MapperTimes.measure(Sample.SMALL.records()).entrySet()) {
            results.add(series.getKey(), series.getValue());
        }
        ConnectionFactory.shutDown();
    }
}

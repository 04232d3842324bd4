package org.kartotek.benchmark;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.lists.BackgroundWriter;
import org.kartotek.benchmark.lists.ExpectedLists;
import org.kartotek.benchmark.lists.ListSeries;
import org.kartotek.benchmark.lists.Lister;
import org.kartotek.benchmark.lists.LucenePeer;
import org.kartotek.benchmark.lists.PostgresPeer;
import org.kartotek.benchmark.lists.ServerLists;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Installation;
import org.kartotek.benchmark.server.Server;

/** Times the first page and exact total in Kartotek, plain Lucene and PostgreSQL, each inside its own process. */
record PeerTimes(Workspace workspace, Plan plan, Results results) {
    void measure() throws Exception {
        Sample sample = plan.large();
        try (PostgresPeer postgres = new PostgresPeer(workspace.emptyFolder("postgres"));
                LucenePeer lucene = new LucenePeer(workspace.emptyFolder("lucene"));
                ExecutorService beside = Executors.newSingleThreadExecutor()) {
            // Generating and indexing Kartotek's data leaves a core free.
            Future<ExpectedLists> loading = beside.submit(() -> {
                postgres.load(sample);
                lucene.load(sample);
                return ExpectedLists.of(sample);
            });
            Installation probed = workspace.withProbe(sample);
            ExpectedLists expected = loading.get();
            results.add("peers.records", sample.records());
            try (Server server = probed.serve()) {
                expected.check("Kartotek's route", new ServerLists(server).routes());
                besideLucene(new ServerLists(server), lucene, expected);
            }
            for (Map.Entry<String, Lister> way : postgres.ways().entrySet()) {
                expected.check(way.getKey(), way.getValue());
            }
            try (BackgroundWriter writer = new BackgroundWriter(sample, postgres::share)) {
                for (Map.Entry<String, Lister> way : postgres.ways().entrySet()) {
                    ListSeries.measure(Map.ofEntries(way), plan.series(), results);
                }
            }
        }
        workspace.emptyFolder("postgres");
        workspace.emptyFolder("lucene");
    }

    private void besideLucene(ServerLists kartotek, LucenePeer lucene, ExpectedLists expected) throws Exception {
        Map<String, Lister> ways = new HashMap<>(lucene.ways());
        ways.put("kartotek", kartotek.probe("service"));
        for (Map.Entry<String, Lister> way : ways.entrySet()) {
            expected.check(way.getKey(), way.getValue());
        }
        try (BackgroundWriter toKartotek = kartotek.startWriter(plan.large());
                BackgroundWriter toLucene = new BackgroundWriter(plan.large(), lucene::share)) {
            ListSeries.warmUp(kartotek.probe("service"), plan.series().multipliedBy(8));
            for (Lister way : lucene.ways().values()) {
                ListSeries.warmUp(way, plan.series().multipliedBy(2));
            }
            ListSeries.measure(ways, plan.series(), results);
        }
    }
}

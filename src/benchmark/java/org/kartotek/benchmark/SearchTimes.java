package org.kartotek.benchmark;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.kartotek.benchmark.lists.BackgroundWriter;
import org.kartotek.benchmark.lists.ListSeries;
import org.kartotek.benchmark.lists.Lister;
import org.kartotek.benchmark.lists.ServerLists;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Installation;
import org.kartotek.benchmark.server.Server;
import org.kartotek.common.Limits;

/** Times a broad search beside an exact one, and compares the size of the indexes with the release's. */
record SearchTimes(Workspace workspace, Plan plan, Results results) {
    private static final Map<String, String> CRITERIA =
            Map.of("exact", "", "broad", "match=broad", "best", "match=broad&sort=relevance");

    void measure() throws Exception {
        Installation probed = workspace.withProbe(plan.large());
        results.add("search.records", plan.large().records());
        results.add("search.index.ours", indexMebibytes(probed));
        try (Server server = probed.serve();
                BackgroundWriter writer = new ServerLists(server).startWriter(plan.large())) {
            Map<String, Lister> ways = new HashMap<>();
            CRITERIA.forEach((name, criteria) -> {
                ways.put("search.service." + name, new ServerLists(server, criteria).probe("service"));
                ways.put("search.route." + name, new ServerLists(server, criteria).routes());
            });
            for (Lister way : ways.values()) {
                ListSeries.warmUp(way, plan.series().multipliedBy(3));
            }
            ListSeries.measure(ways, plan.series(), results);
        }
        if (plan.withRelease()) {
            results.add("search.index.release", indexMebibytes(workspace.release(plan.large())));
        }
    }

    private static double indexMebibytes(Installation installation) {
        return (double) FileUtils.sizeOfDirectory(
                        installation.data().resolve("index").toFile())
                / Limits.MEBIBYTE;
    }
}

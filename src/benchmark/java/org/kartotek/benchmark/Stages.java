package org.kartotek.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.FileUtils;
import org.kartotek.store.ConnectionFactory;
import org.kartotek.store.MapperTimes;
import org.kartotek.store.Migrations;

/** The parts of the benchmark. Generated data is kept between runs, and each stage works on a copy of it. */
record Stages(Path work, Results results) {
    static final List<String> ALL = List.of(
            "oak",
            "beside-oak",
            "postgres",
            "small",
            "large",
            "crowd",
            "start",
            "import",
            "import-jdbc",
            "decisions",
            "mappers",
            "report");

    private static final Sample ORGANISATION = new Sample(Sample.LARGE.size(), 1_000);
    private static final int STARTS = 3;

    private interface Measurement {
        void on(Server server) throws Exception;
    }

    void run(String stage) throws Exception {
        switch (stage) {
            case "oak" -> OakPeer.measure(emptyFolder("oak"), results);
            case "beside-oak" ->
                besideOak(new Sample(Sample.LARGE.size(), (int)
                        results.read().get("oak.records").median()));
            case "postgres" -> PostgresPeer.measure(Sample.LARGE, emptyFolder("postgres"), results);
            case "small" -> kartotek(Sample.SMALL, stage);
            case "large" -> kartotek(Sample.LARGE, stage);
            case "crowd" ->
                withServer(Sample.LARGE, stage, server -> ManyUsers.measure(server, Duration.ofMinutes(10), results));
            case "start" -> starts();
            case "import" -> withServer(ORGANISATION, stage, server -> ImportTimes.byRoute(server, results));
            case "import-jdbc" -> ImportTimes.byJdbc(copyOf(ORGANISATION), results);
            case "decisions" -> Decisions.measure(results);
            case "mappers" -> mappers();
            case "report" -> new Summary(results.read()).write(work);
            default ->
                throw new IllegalArgumentException("There is no stage '" + stage + "'. Choose from " + ALL + ".");
        }
    }

    private void kartotek(Sample sample, String name) throws Exception {
        ExpectedLists expected = ExpectedLists.of(sample);
        withServer(sample, name, server -> {
            for (Lister lister : List.of(server.routes(), server.probe("service"), server.probe("filtered"))) {
                expected.check("Kartotek", lister);
            }
            ReadTimes reads = new ReadTimes(server, sample, results, name);
            try (BackgroundWriter writer = server.startWriter(sample)) {
                reads.lists();
                reads.pages();
                if (sample.equals(Sample.LARGE)) {
                    reads.deepPages();
                }
                reads.reports();
            }
            reads.export();
            new WriteTimes(server, sample, results, name).all();
        });
    }

    private void besideOak(Sample sample) throws Exception {
        withServer(sample, "beside-oak", server -> {
            ExpectedLists.of(sample).check("Kartotek", server.probe("service"));
            try (BackgroundWriter writer = server.startWriter(sample)) {
                new ReadTimes(server, sample, results, "beside-oak").lists();
            }
        });
    }

    /** The two starts take turns, so that other load on the machine affects both alike. */
    private void starts() throws Exception {
        Path empty = emptyFolder("empty");
        new Server(work, empty).close();
        Map<String, Path> folders = Map.of("start.empty", empty, "start.large", copyOf(Sample.LARGE));
        Map<String, List<Double>> times = new TreeMap<>();
        for (int round = 0; round < STARTS; round++) {
            for (Map.Entry<String, Path> folder : folders.entrySet()) {
                try (Server server = new Server(work, folder.getValue())) {
                    times.computeIfAbsent(folder.getKey(), name -> new ArrayList<>())
                            .add(server.startMillis);
                }
            }
        }
        for (Map.Entry<String, List<Double>> start : times.entrySet()) {
            results.add(start.getKey(), start.getValue());
        }
    }

    private void mappers() throws Exception {
        DataSet.write(Sample.SMALL, emptyFolder("mappers"));
        Migrations.migrate();
        for (Map.Entry<String, List<Double>> series :
                MapperTimes.measure(Sample.SMALL.records()).entrySet()) {
            results.add(series.getKey(), series.getValue());
        }
        ConnectionFactory.shutDown();
    }

    private void withServer(Sample sample, String name, Measurement measurement) throws Exception {
        try (Server server = new Server(work, copyOf(sample))) {
            measurement.on(server);
            results.add("heap." + name, server.heapInUse());
        }
    }

    private Path copyOf(Sample sample) throws Exception {
        Path kept = work.resolve("data-" + sample.size() + "-" + sample.records());
        if (!Files.exists(kept)) {
            DataSet.write(sample, emptyFolder("unfinished"));
            Files.move(work.resolve("unfinished"), kept);
        }
        if (!Files.exists(kept.resolve("index"))) {
            try (Server server = new Server(work, kept)) {
                results.add("reindex." + sample.records(), server.startMillis);
            }
        }
        Path copy = emptyFolder("running");
        FileUtils.copyDirectory(kept.toFile(), copy.toFile());
        return copy;
    }

    private Path emptyFolder(String name) throws IOException {
        FileUtils.deleteDirectory(work.resolve(name).toFile());
        return work.resolve(name);
    }
}

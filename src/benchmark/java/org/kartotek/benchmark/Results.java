package org.kartotek.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.kartotek.access.Person;

/** What has been measured, as lines of name, count, least, median, 95th and 99th percentile. A later line replaces an earlier. */
record Results(Path file) {
    record Spread(int count, double least, double median, double p95, double p99) {}

    interface Trial {
        /** Returns the milliseconds that count. */
        double run(int round) throws Exception;
    }

    interface Work {
        void run() throws Exception;
    }

    static double millis(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    void measure(String name, int rounds, Duration atMost, Trial trial) throws Exception {
        inTurns(Map.of(name, trial), rounds, atMost);
    }

    /**
     * Series that are compared take turns, and take turns at going first, so that the machine's drift falls on each. The
     * first third of the rounds warms up and does not count. It stops early when the time is up, after at least six.
     */
    void inTurns(Map<String, Trial> trials, int rounds, Duration each) throws Exception {
        Instant end = Instant.now().plus(each.multipliedBy(trials.size()));
        List<String> names = trials.keySet().stream().sorted().toList();
        Map<String, List<Double>> times = new TreeMap<>();
        for (int round = 0; round < rounds && (round < 6 || Instant.now().isBefore(end)); round++) {
            for (String name : round % 2 == 0 ? names : names.reversed()) {
                times.computeIfAbsent(name, key -> new ArrayList<>())
                        .add(trials.get(name).run(round));
            }
        }
        for (Map.Entry<String, List<Double>> series : times.entrySet()) {
            List<Double> all = series.getValue();
            add(series.getKey(), all.subList(all.size() / 3, all.size()));
        }
    }

    void lists(String name, Lister lister, int rounds, Duration atMost) throws Exception {
        lists(Map.of(name, lister), rounds, atMost);
    }

    /** Each kind of list, for a different user each time. Every system gets the same users and words in the same order. */
    void lists(Map<String, Lister> listers, int rounds, Duration each) throws Exception {
        List<Person> people = Staff.ordinary();
        for (ListKind kind : ListKind.values()) {
            Map<String, Trial> trials = new TreeMap<>();
            listers.forEach((name, lister) -> {
                Random random = new Random(4);
                trials.put(
                        name + "." + kind.key(),
                        round -> lister.list(people.get(round % people.size()), kind.word(random))
                                .millis());
            });
            inTurns(trials, rounds, each);
        }
    }

    void add(String name, double value) throws IOException {
        add(name, List.of(value));
    }

    void add(String name, Collection<Double> values) throws IOException {
        List<Double> sorted = values.stream().sorted().toList();
        String line = DoubleStream.of(0, 0.5, 0.95, 0.99)
                .mapToObj(part -> String.format(Locale.ROOT, "%.6f", sorted.get((int) (part * sorted.size()))))
                .collect(Collectors.joining("\t", name + "\t" + sorted.size() + "\t", "\n"));
        System.out.print(line);
        Files.writeString(file, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    Map<String, Spread> read() throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> line.split("\t"))
                .collect(Collectors.toMap(
                        cells -> cells[0],
                        cells -> new Spread(
                                Integer.parseInt(cells[1]),
                                Double.parseDouble(cells[2]),
                                Double.parseDouble(cells[3]),
                                Double.parseDouble(cells[4]),
                                Double.parseDouble(cells[5])),
                        (earlier, later) -> later));
    }
}

package org.kartotek.benchmark.report;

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
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * What a run has measured, written at once so that a later failure loses nothing. A line has a name, the count, the least,
 * the median, the 95th percentile and the most. A later line replaces an earlier one of the same name.
 */
public record Results(Path file) {
    /** Comes between a plotted line's name and a point's place on it. */
    static final String AT = "@";

    record Spread(int count, double least, double median, double p95, double most) {}

    public interface Trial {
        /** Returns the milliseconds that count. */
        double run(int round) throws Exception;
    }

    public interface Work {
        void run() throws Exception;
    }

    public static Results in(Path run) {
        return new Results(run.resolve("results.tsv"));
    }

    public static double millis(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    public void measure(String name, int rounds, Duration atMost, Trial trial) throws Exception {
        inTurns(Map.of(name, trial), rounds, atMost);
    }

    /**
     * Series that are compared take turns, and take turns at going first, so that the machine's drift falls on each. The
     * first third of the rounds warms up and does not count. It stops early when the time is up, after at least six.
     */
    public void inTurns(Map<String, Trial> trials, int rounds, Duration each) throws Exception {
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

    public void add(String name, double value) throws IOException {
        add(name, List.of(value));
    }

    /** Stores nothing if there are no values. */
    public void add(String name, Collection<Double> values) throws IOException {
        System.out.print(append(name, values));
    }

    public void addPoint(String line, double place, Collection<Double> values) throws IOException {
        append(line + AT + place, values);
    }

    /** Stores a period in seconds, as the least and the most. */
    public void addPeriod(String name, double from, double until) throws IOException {
        add(name, List.of(from, until));
    }

    Map<String, Spread> read() throws IOException {
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        return lines.stream()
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

    private String append(String name, Collection<Double> values) throws IOException {
        if (values.isEmpty()) {
            return "";
        }
        List<Double> sorted = values.stream().sorted().toList();
        String line = DoubleStream.of(0, 0.5, 0.95, 1)
                .mapToObj(part -> sorted.get(Math.min(sorted.size() - 1, (int) (part * sorted.size()))))
                .map(value -> String.format(Locale.ROOT, "%.6f", value))
                .collect(Collectors.joining("\t", name + "\t" + sorted.size() + "\t", "\n"));
        Files.writeString(file, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        return line;
    }
}

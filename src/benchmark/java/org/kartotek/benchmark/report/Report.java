package org.kartotek.benchmark.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the tables and the plots for whatever a run has measured. */
public record Report(Figures figures) {
    public static final String TABLES = "results.md";

    private static final String SECONDS = "Seconds";
    private static final String OFFERED = "Actions that fall due a second";

    public static void write(Path run) throws IOException {
        Figures figures = new Figures(Results.in(run).read());
        Report report = new Report(figures);
        Files.writeString(
                run.resolve(TABLES),
                new TargetTable(figures).markdown() + new OptionalTable(figures).markdown() + report.stages());
        draw(run.resolve("latency-over-time.svg"), report.againstTime());
        draw(run.resolve("latency-under-load.svg"), report.againstLoad());
    }

    private static void draw(Path file, List<Plot> plots) throws IOException {
        List<Plot> measured = plots.stream().filter(plot -> !plot.isEmpty()).toList();
        if (!measured.isEmpty()) {
            Files.writeString(file, Plot.svg(measured));
        }
    }

    private String stages() {
        return figures.measured().keySet().stream()
                .filter(name -> name.startsWith("stage.") || name.startsWith("failed."))
                .sorted()
                .map(name -> "`" + name.substring(name.indexOf('.') + 1) + "` "
                        + (name.startsWith("stage.") ? figures.time(name) : "**failed**"))
                .collect(Collectors.joining(", ", "Stages: ", ".\n"));
    }

    private List<Plot> againstTime() {
        Plot start = Plot.ofTimes("After a start: p95", "Seconds since health first said ready");
        start.line("Kartotek", Plot.TEAL, figures.points("mixed.ours.first"), Results.Spread::p95);
        start.line("The release", Plot.GREY, figures.points("mixed.release.first"), Results.Spread::p95);
        if (figures.has("mixed.ours.warm")) {
            start.level("Kartotek, warm", figures.get("mixed.ours.warm").p95());
        }
        Plot jobs = Plot.ofTimes("During long jobs: p95", SECONDS);
        jobs.line("Lists", Plot.TEAL, figures.points("jobs.lists"), Results.Spread::p95);
        jobs.line("Saves", Plot.ORANGE, figures.points("jobs.saves"), Results.Spread::p95);
        for (String job : List.of("bulk", "backup", "rebuild", "import", "handover")) {
            mark(jobs, "jobs." + job, job);
        }
        Plot twice = Plot.ofTimes("From half of capacity to twice, and back: p95", SECONDS);
        twice.line("Served", Plot.TEAL, figures.points("overload.served"), Results.Spread::p95);
        twice.line("Refused", Plot.ORANGE, figures.points("overload.refused"), Results.Spread::p95);
        mark(twice, "overload.twice", "twice capacity");
        List<Plot> plots = new ArrayList<>(List.of(start, jobs, twice));
        if (figures.has("crowd.users")) {
            String title = figures.whole("crowd.users") + " users at " + figures.whole("crowd.records") + " records";
            plots.add(withMedian(Plot.ofTimes(title, SECONDS), figures.points("crowd.served")));
        }
        return plots;
    }

    private List<Plot> againstLoad() {
        Plot rates = Plot.ofCounts("Actions a second", OFFERED);
        rates.line("Served", Plot.TEAL, figures.points("load.served"), Results.Spread::median);
        rates.line("Refused or failed", Plot.ORANGE, figures.points("load.unserved"), Results.Spread::median);
        if (figures.has("overload.capacity")) {
            rates.level("Capacity", figures.value("overload.capacity"));
        }
        return List.of(
                withMedian(Plot.ofTimes("Time of the actions that are served", OFFERED), figures.points("load.millis")),
                rates);
    }

    private static Plot withMedian(Plot plot, Map<Double, Results.Spread> points) {
        plot.line("p95", Plot.TEAL, points, Results.Spread::p95);
        plot.line("Median", Plot.GREY, points, Results.Spread::median);
        return plot;
    }

    private void mark(Plot plot, String period, String label) {
        if (figures.has(period)) {
            plot.period(label, figures.get(period).least(), figures.get(period).most());
        }
    }
}

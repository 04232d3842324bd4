package org.kartotek.benchmark.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A Markdown table of results beside their targets. It has only the rows that were measured. */
final class Table {
    /** {@code met} is null where there is no target. */
    record Row(
            String work,
            String own,
            String other,
            String result,
            String target,
            @Nullable Boolean met) {}

    private final Figures figures;
    private final List<String> lines = new ArrayList<>();

    Table(Figures figures) {
        this.figures = figures;
    }

    void add(Supplier<Row> measured) {
        try {
            Row row = measured.get();
            String met = row.met() == null ? "" : row.met() ? "yes" : "**no**";
            lines.add("| " + String.join(" | ", row.work(), row.own(), row.other(), row.result(), row.target(), met)
                    + " |\n");
        } catch (Figures.NotMeasured e) {
            // The stage did not run, or failed before it got this far.
        }
    }

    /** Returns a row for a median that may be at most so many times another. */
    Row atMost(String work, String own, String other, double factor) {
        double ratio = figures.value(own) / figures.value(other);
        return new Row(
                work,
                figures.time(own),
                figures.time(other),
                Figures.times(ratio),
                "≤ " + Figures.times(factor),
                ratio <= factor);
    }

    Row faster(String work, String own, String other, double factor) {
        double ratio = figures.value(other) / figures.value(own);
        return new Row(
                work,
                figures.time(own),
                figures.time(other),
                Figures.times(ratio) + " as fast",
                "≥ " + Figures.times(factor),
                ratio >= factor);
    }

    /** Returns no text at all if there are no rows. */
    String markdown(String heading) {
        return lines.isEmpty()
                ? ""
                : "| " + heading + " | Measured | Against | Result | Target | Met |\n|---|---|---|---|---|---|\n"
                        + String.join("", lines) + "\n";
    }
}

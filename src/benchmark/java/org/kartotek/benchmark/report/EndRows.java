package org.kartotek.benchmark.report;

import org.kartotek.benchmark.report.Table.Row;

/** The rows of the targets for shares that end. */
record EndRows(Figures figures, Table table) {
    void add() {
        table.add(() -> table.atMost(
                "A list with %s pending ends at %s, against none"
                        .formatted(figures.whole("ends.pending"), figures.whole("ends.records")),
                "ends.list",
                "ends.without",
                1.2));
        table.add(() -> row(
                "The slowest list at an instant when 10,000 shares end, against a usual one",
                figures.get("ends.held").most(),
                figures.get("ends.usual").median()));
        table.add(() -> row(
                "p95 of lists in the 10 s from that instant, against usual",
                figures.get("ends.afterwards").p95(),
                figures.get("ends.usual").p95()));
    }

    private static Row row(String work, double own, double usual) {
        return new Row(
                work, Figures.time(own), Figures.time(usual), Figures.times(own / usual), "≤ 5×", own <= 5 * usual);
    }
}

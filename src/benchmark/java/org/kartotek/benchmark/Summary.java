package org.kartotek.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Sets the results beside their targets, as a Markdown table and a chart. */
record Summary(Map<String, Results.Spread> measured) {
    private static final Map<ListKind, String> LISTS =
            Map.of(ListKind.ALL, "Everything readable", ListKind.COMMON, "A common word", ListKind.RARE, "A rare word");

    void write(Path folder) throws IOException {
        String tables = String.join("\n", besidePeers(), growth(), pairs(), alone());
        System.out.println(tables);
        Files.writeString(folder.resolve("results.md"), tables);
        Chart chart = new Chart();
        for (ListKind kind : ListKind.values()) {
            String key = "." + kind.key();
            chart.group(
                    LISTS.get(kind),
                    List.of(
                            new Chart.Bar("Kartotek", get("large.service" + key), true),
                            new Chart.Bar("PostgreSQL", get(postgres(key)), false),
                            new Chart.Bar("Oak, at " + whole("oak.records") + " records", get("oak" + key), false)));
        }
        chart.group(
                "One decision",
                List.of(
                        new Chart.Bar("Kartotek", get("decision.kartotek"), true),
                        new Chart.Bar("jCasbin", get("decision.casbin"), false),
                        new Chart.Bar("Cedar", get("decision.cedar"), false)));
        Files.writeString(
                folder.resolve("performance.svg"),
                chart.svg("First page and exact total at 1,000,000 records, and a single decision"));
    }

    private String besidePeers() {
        List<String> rows = head("Beside the peers", "Kartotek", "Peer", "Result", "Target", "Met");
        for (ListKind kind : ListKind.values()) {
            String key = "." + kind.key();
            for (List<String> pair : List.of(
                    List.of("PostgreSQL", "large.service" + key, postgres(key)),
                    List.of("Oak", "beside-oak.service" + key, "oak" + key))) {
                String work = LISTS.get(kind) + ": " + pair.get(0);
                rows.add(
                        kind == ListKind.RARE
                                ? atMost(work, pair.get(1), pair.get(2), 2)
                                : faster(work, pair.get(1), pair.get(2)));
            }
        }
        rows.add(faster("One decision: jCasbin", "decision.kartotek", "decision.casbin"));
        rows.add(faster("One decision: Cedar", "decision.kartotek", "decision.cedar"));
        return table(rows);
    }

    private String growth() {
        List<String> rows = head("Ten times the records", "1,000,000", "100,000", "Result", "Target", "Met");
        for (String page : List.of(
                "list:List page",
                "search:List page, a common word",
                "window:Record window",
                "cases:Case list",
                "access:Access information",
                "home:Home")) {
            String[] named = page.split(":");
            rows.add(atMost(named[1], "large.page." + named[0], "small.page." + named[0], 2));
        }
        for (ListKind kind : ListKind.values()) {
            String large = "large.route." + kind.key();
            String small = "small.route." + kind.key();
            rows.add(row(
                    "`GET /records`: " + LISTS.get(kind).toLowerCase(Locale.ROOT),
                    time(large),
                    time(small),
                    times(ratio(large, small)),
                    "≤ 2×, or + 10 ms",
                    met(ratio(large, small) <= 2
                            || get(large).median() - get(small).median() <= 10)));
        }
        return table(rows);
    }

    private String pairs() {
        List<String> rows = head("At 1,000,000: this, against that", "This", "That", "Result", "Target", "Met");
        rows.add(atMost(
                "Everything: with the access filter, without", "large.filtered.all", "large.unfiltered.all", 1.5));
        rows.add(atMost(
                "A common word: with the filter, without", "large.filtered.common", "large.unfiltered.common", 1.5));
        rows.add(atMost("The 1,000th page, the first", "large.page1000.-number", "large.page1.-number", 2));
        rows.add(atMost("The same, sorted by title", "large.page1000.title", "large.page1.title", 2));
        rows.add(atMost("A membership change, an edit; then a list", "large.membership", "large.edit", 2));
        rows.add(atMost(
                "Restricting a case of 10,000, of 10; then a list",
                "large.restrict.large",
                "large.restrict.small",
                10));
        rows.add(atMost("A user's report: past, now", "large.user.past", "large.user.now", 5));
        rows.add(atMost("A record's report: past, now", "large.record.past", "large.record.now", 5));
        rows.add(atMost("Start-up: with the records, empty", "start.large", "start.empty", 1.5));
        List<String> imports = head("Import", "By route", "Plain JDBC", "Result", "Target", "Met");
        ImportTimes.ROWS.forEach(count -> imports.add(atMost(
                String.format(Locale.ROOT, "%,d rows", count), "import.route." + count, "import.jdbc." + count, 4)));
        return table(rows) + "\n" + table(imports);
    }

    private String alone() {
        List<String> rows = head("At 1,000,000", "Result", "Target", "Met");
        for (String report : List.of("findings:Findings dashboard", "matrix:Unit matrix")) {
            String[] named = report.split(":");
            rows.add(row(
                    named[1],
                    time("large." + named[0]),
                    "< 2 s",
                    met(get("large." + named[0]).median() < 2_000)));
        }
        Results.Spread crowd = get("crowd.action");
        rows.add(row(
                "200 users for " + whole("crowd.minutes") + " minutes",
                String.format(
                        Locale.ROOT,
                        "%,d actions: p50 %s, p95 %s, p99 %s; %s errors; %s of %s answers after a write stale",
                        crowd.count(),
                        time(crowd.median()),
                        time(crowd.p95()),
                        time(crowd.p99()),
                        whole("crowd.errors"),
                        whole("crowd.stale"),
                        whole("crowd.checks")),
                "No error, none stale",
                met(get("crowd.errors").median() + get("crowd.stale").median() == 0)));
        rows.add(row(
                "Heap in use after the timings; after the 200 users",
                whole("heap.large") + " MiB; " + whole("heap.crowd") + " MiB",
                "Runs in 2 GiB",
                "yes"));
        rows.add(
                row("Export of " + whole("large.export.rows") + " rows", time("large.export"), "Runs in 2 GiB", "yes"));
        rows.add(row(
                "The Java binding's share of Cedar's time",
                Math.round(100 - 100 * ratio("decision.cedarNative", "decision.cedar")) + "%",
                "",
                ""));
        return table(rows);
    }

    /** Returns the fastest of PostgreSQL's four kinds of query. */
    private String postgres(String question) {
        return measured.keySet().stream()
                .filter(name -> name.startsWith("postgres.") && name.endsWith(question))
                .min(Comparator.comparingDouble(name -> get(name).median()))
                .orElseThrow();
    }

    private String faster(String work, String own, String peer) {
        return row(
                work,
                time(own),
                time(peer),
                times(ratio(peer, own)) + " faster",
                "10× faster",
                met(ratio(peer, own) >= 10));
    }

    private String atMost(String work, String one, String other, double factor) {
        return row(
                work,
                time(one),
                time(other),
                times(ratio(one, other)),
                "≤ " + times(factor),
                met(ratio(one, other) <= factor));
    }

    private double ratio(String one, String other) {
        return get(one).median() / get(other).median();
    }

    private Results.Spread get(String name) {
        return Objects.requireNonNull(measured.get(name), "Run the stage that measures " + name + " first.");
    }

    private String whole(String name) {
        return String.format(Locale.ROOT, "%,.0f", get(name).median());
    }

    private String time(String name) {
        return time(get(name).median())
                + (get(name).count() == 1 ? "" : " (" + time(get(name).p95()) + ")");
    }

    static String time(double millis) {
        return millis >= 1_000
                ? rounded(millis / 1_000, 3) + " s"
                : millis >= 0.1 ? rounded(millis, 2) + " ms" : rounded(millis * 1_000, 2) + " µs";
    }

    private static String times(double factor) {
        return rounded(factor, 2) + "×";
    }

    private static String rounded(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String met(boolean met) {
        return met ? "yes" : "**no**";
    }

    private static List<String> head(String... cells) {
        return new ArrayList<>(List.of(row(cells), "|" + "---|".repeat(cells.length)));
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |";
    }

    private static String table(List<String> rows) {
        return String.join("\n", rows) + "\n";
    }
}

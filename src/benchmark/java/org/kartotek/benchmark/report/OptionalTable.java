package org.kartotek.benchmark.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kartotek.benchmark.report.Table.Row;

/** The table of the stages that run only when they are named. */
final class OptionalTable {
    private static final List<Map.Entry<String, String>> LISTS = List.of(
            Map.entry("all", "Everything readable"),
            Map.entry("common", "A common word"),
            Map.entry("rare", "A rare word"));

    private static final List<Map.Entry<String, String>> PAGES = List.of(
            Map.entry("list", "List page"),
            Map.entry("search", "List page, a common word"),
            Map.entry("window", "Record window"),
            Map.entry("cases", "Case list"),
            Map.entry("access", "Access information"),
            Map.entry("home", "Home"));

    private final Figures figures;
    private final Table table;

    OptionalTable(Figures figures) {
        this.figures = figures;
        this.table = new Table(figures);
    }

    String markdown() {
        besidePeers();
        growth();
        for (String size : List.of("small", "large")) {
            if (figures.has(size + ".records")) {
                oneUser(size + ".", ", at " + figures.whole(size + ".records"));
            }
        }
        pair("Start to ready with the records, against empty", "start.large", "start.empty", 1.5);
        figures.points("import.route")
                .forEach((rows, time) -> pair(
                        "An import of " + Figures.whole(rows) + " rows, against plain JDBC",
                        "import.route" + Results.AT + rows,
                        "import.jdbc" + Results.AT + rows,
                        4));
        return table.markdown("One user at a time");
    }

    private void besidePeers() {
        for (Map.Entry<String, String> list : LISTS) {
            table.add(() -> {
                String work = list.getValue() + " at " + figures.whole("oak.records") + ", against Oak";
                String own = "besideOak." + list.getKey();
                String oak = "oak." + list.getKey();
                return list.getKey().equals("rare")
                        ? table.atMost(work, own, oak, 2)
                        : table.faster(work, own, oak, 10);
            });
        }
        table.add(() -> table.faster("One decision, against jCasbin", "decision.kartotek", "decision.casbin", 10));
        table.add(() -> table.faster("One decision, against Cedar", "decision.kartotek", "decision.cedar", 10));
        table.add(() -> new Row(
                "The Java binding's share of Cedar's time",
                "",
                "",
                Figures.percent(1 - figures.value("decision.cedarNative") / figures.value("decision.cedar")),
                "",
                null));
    }

    private void growth() {
        if (!figures.has("large.records") || !figures.has("small.records")) {
            return;
        }
        String sizes = ", at " + figures.whole("large.records") + " against " + figures.whole("small.records");
        for (Map.Entry<String, String> page : PAGES) {
            pair(page.getValue() + sizes, "large.page." + page.getKey(), "small.page." + page.getKey(), 2);
        }
        for (Map.Entry<String, String> list : LISTS) {
            String large = "large.route." + list.getKey();
            String small = "small.route." + list.getKey();
            table.add(() -> {
                Row row = table.atMost(
                        "`GET /records`: " + list.getValue().toLowerCase(Locale.ROOT) + sizes, large, small, 2);
                boolean met = figures.value(large) <= Math.max(2 * figures.value(small), figures.value(small) + 10);
                return new Row(row.work(), row.own(), row.other(), row.result(), "≤ 2×, or + 10 ms", met);
            });
        }
    }

    private void oneUser(String size, String at) {
        pair(
                "Everything with the access filter, against without" + at,
                size + "filtered.all",
                size + "unfiltered.all",
                1.5);
        pair(
                "A common word with the filter, against without" + at,
                size + "filtered.common",
                size + "unfiltered.common",
                1.5);
        pair("The 1,000th page, against the first" + at, size + "page1000.-number", size + "page1.-number", 2);
        pair("The same, sorted by title", size + "page1000.title", size + "page1.title", 2);
        pair("A membership change and a list, against an edit and a list" + at, size + "membership", size + "edit", 2);
        pair(
                "Restricting the large case, against one of 10" + at,
                size + "restrict.large",
                size + "restrict.small",
                10);
        pair("A user's report on the past, against now" + at, size + "user.past", size + "user.now", 5);
        pair("A record's report on the past, against now" + at, size + "record.past", size + "record.now", 5);
        underTwoSeconds("Findings dashboard" + at, size + "findings");
        underTwoSeconds("Unit matrix" + at, size + "matrix");
        table.add(() -> new Row(
                "Export of " + figures.whole(size + "export.rows") + " rows",
                figures.time(size + "export"),
                "",
                "",
                "",
                null));
    }

    private void pair(String work, String own, String other, double factor) {
        table.add(() -> table.atMost(work, own, other, factor));
    }

    private void underTwoSeconds(String work, String name) {
        table.add(() -> new Row(work, figures.time(name), "", "", "< 2 s", figures.value(name) < 2_000));
    }
}

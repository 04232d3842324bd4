package org.kartotek.benchmark.report;

import java.util.List;
import java.util.Map;
import org.kartotek.benchmark.report.Table.Row;

/** The table of the targets, for {@code docs/performance.md}. */
final class TargetTable {
    /** The 95th percentile, in milliseconds, up to which users count as well served. */
    private static final double PROMPT = 250;

    private static final List<Map.Entry<String, String>> JOBS = List.of(
            Map.entry("import", "an import of %s rows"),
            Map.entry("bulk", "a bulk change of %s"),
            Map.entry("handover", "a handover of %s"),
            Map.entry("backup", "a backup of %s"),
            Map.entry("rebuild", "a rebuild of the index of %s"));

    private final Figures figures;
    private final Table table;

    TargetTable(Figures figures) {
        this.figures = figures;
        this.table = new Table(figures);
    }

    String markdown() {
        table.add(() -> afterStart("mixed.ours", "mixed.records", ""));
        table.add(() -> afterStart("crowd", "crowd.records", " in a 2 GiB heap"));
        table.add(() -> besideRelease("Start to ready", "start", 1));
        table.add(() -> besideRelease("Processor time for an action", "processor", 0.4));
        table.add(this::crowdFaults);
        table.add(this::crowdTimes);
        for (Map.Entry<String, String> job : JOBS) {
            table.add(() -> during(job, "saves"));
            table.add(() -> during(job, "lists"));
        }
        table.add(this::servedPastCapacity);
        table.add(this::refusals);
        table.add(this::recovery);
        lists();
        searches();
        pane();
        table.add(() -> suggestion("two to five letters", "typed"));
        table.add(() -> suggestion("one letter", "oneLetter"));
        new EndRows(figures, table).add();
        table.add(this::writers);
        table.add(this::faults);
        table.add(this::backup);
        table.add(this::usersOnACore);
        table.add(() -> new Row(
                "The load generator's processor time for an action",
                figures.time("mixed.ours.generator"),
                "",
                "",
                "",
                null));
        return table.markdown("Work");
    }

    private Row afterStart(String name, String records, String remark) {
        String work = "p95 in the first %s after ready, against warm, at %s%s"
                .formatted(figures.time(name + ".first.length"), figures.whole(records), remark);
        return p95AtMost(work, name + ".first", name + ".warm", 3);
    }

    private Row besideRelease(String work, String name, double factor) {
        if (!figures.has("mixed.release." + name)) {
            return new Row(work, figures.time("mixed.ours." + name), "", "", "", null);
        }
        return table.atMost(work + ", against the release", "mixed.ours." + name, "mixed.release." + name, factor);
    }

    private Row crowdFaults() {
        double faults =
                figures.value("crowd.errors") + figures.value("crowd.all.unserved") + figures.value("crowd.stale");
        return new Row(
                "%s users at %s for %s, in a 2 GiB heap"
                        .formatted(
                                figures.whole("crowd.users"),
                                figures.whole("crowd.records"),
                                figures.time("crowd.length")),
                Figures.whole(figures.get("crowd.all").count()) + " actions served"
                        + (figures.has("crowd.heap")
                                ? "; " + figures.whole("crowd.heap") + " MiB in use afterwards"
                                : ""),
                "",
                "%s not served, %s errors, %s of %s checks stale"
                        .formatted(
                                figures.whole("crowd.all.unserved"),
                                figures.whole("crowd.errors"),
                                figures.whole("crowd.stale"),
                                figures.whole("crowd.checks")),
                "No error, none stale",
                faults == 0);
    }

    private Row crowdTimes() {
        Results.Spread all = figures.get("crowd.all");
        return new Row(
                "Their answers",
                "median %s, longest %s".formatted(Figures.time(all.median()), Figures.time(all.most())),
                "",
                "p95 " + Figures.time(all.p95()),
                "< " + Figures.time(PROMPT),
                all.p95() < PROMPT && figures.value("crowd.all.unserved") == 0);
    }

    private Row during(Map.Entry<String, String> job, String actions) {
        String name = "jobs." + job.getKey();
        Results.Spread period = figures.get(name);
        String work = "p95 of %s during %s (%s), against idle"
                .formatted(
                        actions,
                        job.getValue().formatted(figures.whole(name + ".rows")),
                        Figures.time(1_000 * (period.most() - period.least())));
        return p95AtMost(work, name + "." + actions, "jobs.idle." + actions, 5);
    }

    /** An action that was refused or failed has no time, so any such action misses the target. */
    private Row p95AtMost(String work, String own, String other, double factor) {
        double unserved = figures.value(own + ".unserved");
        double ratio =
                figures.has(own) ? figures.get(own).p95() / figures.get(other).p95() : Double.POSITIVE_INFINITY;
        return new Row(
                work,
                figures.has(own) ? p95AndLongest(own) : "None served",
                p95AndLongest(other),
                Figures.times(ratio) + (unserved == 0 ? "" : ", and " + Figures.whole(unserved) + " not served"),
                "≤ " + Figures.times(factor),
                ratio <= factor && unserved == 0);
    }

    private String p95AndLongest(String name) {
        Results.Spread spread = figures.get(name);
        return "%s, longest %s of %s"
                .formatted(Figures.time(spread.p95()), Figures.time(spread.most()), Figures.whole(spread.count()));
    }

    private Row servedPastCapacity() {
        double part = figures.value("overload.served") / figures.value("overload.capacity");
        return new Row(
                "Actions served at twice capacity, against capacity",
                figures.whole("overload.served") + " a second",
                figures.whole("overload.capacity") + " a second",
                Figures.percent(part),
                "≥ 80%",
                part >= 0.8);
    }

    private Row refusals() {
        String work = "The excess gets 503 with `Retry-After`";
        String target = "At once: p95 < " + Figures.time(PROMPT) + ", and no error";
        double errors = figures.value("overload.errors");
        if (!figures.has("overload.refused")) {
            return new Row(work, "None refused", "", "", target, false);
        }
        Results.Spread refused = figures.get("overload.refused");
        return new Row(
                work,
                Figures.whole(refused.count()) + " refused in " + figures.time("overload.refused"),
                figures.has("overload.during") ? "served in " + figures.time("overload.during") : "",
                "p95 " + Figures.time(refused.p95()) + ", " + Figures.whole(errors) + " errors",
                target,
                refused.p95() < PROMPT && errors == 0);
    }

    private Row recovery() {
        return p95AtMost("p95 from 10 s after that load, against before it", "overload.after", "overload.before", 2);
    }

    private void lists() {
        table.add(() -> table.atMost(
                list("A rare word", "PostgreSQL"), "kartotek.rare", figures.fastest("postgres", "rare"), 1.5));
        table.add(() -> faster("Everything readable", "all", "PostgreSQL", "postgres", 30));
        table.add(() -> faster("A common word", "common", "PostgreSQL", "postgres", 30));
        table.add(() -> faster("Everything readable", "all", "plain Lucene", "lucene", 3));
        table.add(() -> faster("A common word", "common", "plain Lucene", "lucene", 1));
    }

    private void searches() {
        for (String kind : List.of("rare", "common")) {
            table.add(() -> broad(kind, "in the service", "search.service.broad.", "search.service.exact."));
            table.add(() -> broad(kind, "best first, by route", "search.route.best.", "search.route.exact."));
        }
        table.add(() -> {
            double ratio = figures.value("search.index.ours") / figures.value("search.index.release");
            return new Row(
                    "The indexes at " + figures.whole("search.records") + ", against the release",
                    figures.whole("search.index.ours") + " MiB",
                    figures.whole("search.index.release") + " MiB",
                    Figures.times(ratio),
                    "≤ 2×",
                    ratio <= 2);
        });
    }

    private void pane() {
        table.add(() -> table.atMost(
                "A list with its pane at " + figures.whole("pane.records") + ", against a plain list",
                "pane.withPane",
                "pane.plain",
                1.5));
        table.add(() ->
                table.atMost("The next record in the pane, against a plain list", "pane.alone", "pane.plain", 1.5));
    }

    private Row suggestion(String typed, String series) {
        String work = "Contacts for %s, among %s at %s, against a list, by route"
                .formatted(typed, figures.whole("contacts.contacts"), figures.whole("contacts.records"));
        return table.atMost(work, "contacts." + series, "contacts.list", 2);
    }

    private Row broad(String kind, String way, String broad, String exact) {
        String work = "A broad search for a %s word at %s, %s, against an exact one"
                .formatted(kind, figures.whole("search.records"), way);
        return table.atMost(work, broad + kind, exact + kind, 3);
    }

    private Row faster(String list, String kind, String peerName, String peer, double factor) {
        return table.faster(list(list, peerName), "kartotek." + kind, figures.fastest(peer, kind), factor);
    }

    private String list(String list, String peerName) {
        return list + " at " + figures.whole("peers.records") + ", against " + peerName;
    }

    private Row writers() {
        double ratio = figures.value("writers.ours") / figures.value("writers.release");
        return new Row(
                "Saves on PostgreSQL with " + figures.whole("writers.count") + " writers, against the release",
                figures.whole("writers.ours") + " a second",
                figures.whole("writers.release") + " a second",
                Figures.times(ratio),
                "≥ 3×",
                ratio >= 3);
    }

    private Row faults() {
        double checks = sum("checks");
        if (checks == 0) {
            throw new Figures.NotMeasured("checks");
        }
        return new Row(
                "Answers after a start, during jobs and past capacity",
                Figures.whole(checks) + " saves checked",
                "",
                Figures.whole(sum("errors")) + " errors, " + Figures.whole(sum("stale")) + " stale",
                "No error, none stale",
                sum("errors") + sum("stale") == 0);
    }

    private double sum(String count) {
        return List.of("mixed.ours.", "jobs.", "overload.").stream()
                .map(stage -> stage + count)
                .filter(figures::has)
                .mapToDouble(figures::value)
                .sum();
    }

    private Row backup() {
        return new Row(
                "Backup and restore at " + figures.whole("backup.records"),
                figures.time("backup.write") + " and " + figures.time("backup.restore"),
                "",
                "A file of " + figures.whole("backup.size") + " MiB",
                "",
                null);
    }

    /** Takes the highest load up to which every step was served promptly and in full. */
    private Row usersOnACore() {
        Map<Double, Results.Spread> times = figures.points("load.millis");
        double rate = figures.points("load.unserved").entrySet().stream()
                .takeWhile(step -> step.getValue().median() == 0
                        && times.containsKey(step.getKey())
                        && times.get(step.getKey()).p95() < PROMPT)
                .mapToDouble(Map.Entry::getKey)
                .max()
                .orElse(0);
        return new Row(
                "Users on a core, with p95 < " + Figures.time(PROMPT) + " and none refused",
                Figures.whole(rate) + " actions a second on " + figures.whole("overload.cores") + " cores",
                "",
                Figures.whole(rate * figures.value("overload.pause") / figures.value("overload.cores")) + " users",
                "",
                null);
    }
}

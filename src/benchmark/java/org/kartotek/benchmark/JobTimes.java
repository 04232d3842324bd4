package org.kartotek.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.data.Staff;
import org.kartotek.benchmark.load.MixedLoad;
import org.kartotek.benchmark.load.Schedule;
import org.kartotek.benchmark.load.Timeline;
import org.kartotek.benchmark.load.Visitor;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Server;
import org.kartotek.benchmark.server.UserClient;

/** Times saves and lists while nothing else happens, and then during each long job. */
record JobTimes(Server server, Plan plan, Results results) {
    /** More saves than usual, so that a short job meets enough of them. */
    private static final int SAVE_EVERY = 4;

    private static final Duration BETWEEN_JOBS = Duration.ofSeconds(3);

    /** The work returns how many rows it dealt with. */
    private record Job(String name, Callable<Long> work) {}

    private record Period(String name, double from, double until) {}

    void measure() throws Exception {
        String file = importFile();
        List<Job> jobs = List.of(
                new Job("bulk", this::changeInBulk),
                new Job("backup", () -> onAllRecords("/backups")),
                new Job("rebuild", () -> onAllRecords("/index/rebuild")),
                new Job("import", () -> importRecords(file)),
                new Job("handover", this::handOver));
        MixedLoad load = new MixedLoad(server, Visitor.of(plan.small(), plan.users()), SAVE_EVERY);
        load.signInAll();
        List<Period> periods = new ArrayList<>();
        List<String> failed = new ArrayList<>();
        try (Schedule schedule = new Schedule(load, plan.rate())) {
            Thread.sleep(plan.steady());
            periods.add(new Period("idle", 0, schedule.now()));
            for (Job job : jobs) {
                Thread.sleep(BETWEEN_JOBS);
                try {
                    periods.add(run(job, schedule));
                } catch (IOException | IllegalStateException e) {
                    failed.add(job.name() + ": " + e);
                }
            }
            store(schedule.finish(), periods, load);
        }
        if (!failed.isEmpty()) {
            throw new IllegalStateException("Jobs failed: " + failed);
        }
    }

    /** A job lasts until a search is answered after it, since the index may have the job's changes still to read. */
    private Period run(Job job, Schedule schedule) throws Exception {
        double from = schedule.now();
        results.add("jobs." + job.name() + ".rows", job.work().call());
        UserClient.untilAdmitted(() -> server.as(Staff.user(0).key()).get("/records?q=index"));
        return new Period(job.name(), from, schedule.now());
    }

    private void store(Timeline all, List<Period> periods, MixedLoad load) throws IOException {
        LoadResults stored = new LoadResults(results, "jobs");
        Timeline saves = all.where(entry -> entry.kind().isSave());
        Timeline lists = all.where(entry -> entry.kind().isList());
        for (Period period : periods) {
            results.addPeriod("jobs." + period.name(), period.from(), period.until());
            stored.times(period.name() + ".saves", saves.dueBetween(period.from(), period.until()));
            stored.times(period.name() + ".lists", lists.dueBetween(period.from(), period.until()));
        }
        stored.slices("saves", saves.with(Timeline.Outcome.SERVED));
        stored.slices("lists", lists.with(Timeline.Outcome.SERVED));
        stored.faults(load);
    }

    /** Half of the rows go to the user who then hands over. */
    private String importFile() {
        return IntStream.rangeClosed(1, plan.importRows())
                .mapToObj(row -> {
                    Sample.Item item = Sample.LARGE.item(Sample.LARGE.records() + row);
                    int owner = row % 2 == 0 ? Staff.LEAVER : Staff.isActive(item.owner()) ? item.owner() : 0;
                    return String.join(
                            ",",
                            "x" + row,
                            item.title(),
                            item.text(),
                            Staff.user(owner).toString(),
                            Staff.unitOf(owner).key(),
                            item.level().key(),
                            Staff.user(row % (Staff.USERS / 2) * 2).toString());
                })
                .collect(Collectors.joining("\n", "externalId,title,text,responsible,unit,level,participants\n", "\n"));
    }

    private long importRecords(String file) throws IOException {
        JsonNode answer = server.as("admin").send("POST", "/imports/records?authority=" + Staff.AUTHORITY, file);
        return atLeast(plan.importRows(), answer, "created");
    }

    /** Restricts every record of the large case. */
    private long changeInBulk() throws IOException {
        UserClient owner = server.as(Staff.user(0).key());
        String query = "case=" + Sample.LARGE_CASE;
        long records = owner.get("/records?" + query).get("total").asLong();
        List<String> restriction =
                List.of(Staff.user(0).toString(), Staff.unitOf(1).toString());
        return atLeast(
                records,
                owner.send("POST", "/bulk/records", Map.of("query", query, "restriction", restriction)),
                "accepted");
    }

    private long handOver() throws IOException {
        String route = "/users/" + Staff.user(Staff.LEAVER).key() + "/handover";
        JsonNode answer = server.as("admin")
                .send("POST", route, Map.of("successor", Staff.user(1).key()));
        return atLeast(plan.importRows() / 2, answer, "records");
    }

    private long onAllRecords(String route) throws IOException {
        server.as("admin").call("POST", route, "");
        return plan.small().records();
    }

    private static long atLeast(long expected, JsonNode answer, String field) {
        long count = answer.path(field).asLong();
        if (count < expected) {
            throw new IllegalStateException("Expected %s of %d, but got %.500s".formatted(field, expected, answer));
        }
        return count;
    }
}

package org.kartotek.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.benchmark.decisions.Decisions;
import org.kartotek.benchmark.load.MixedLoad;
import org.kartotek.benchmark.load.Schedule;
import org.kartotek.benchmark.load.Visitor;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Server;

/** Runs stages in a process that {@link Benchmark} has started. One that fails does not stop the next. */
public final class Stages {
    private final Workspace workspace;
    private final Plan plan;
    private final Results results;
    private @Nullable Server warm;

    private Stages(Workspace workspace, Plan plan, Results results) {
        this.workspace = workspace;
        this.plan = plan;
        this.results = results;
    }

    /** Takes the folder to work in, the folder of the run, the plan and the stages. */
    public static void main(String[] arguments) throws IOException {
        Results results = Results.in(Path.of(arguments[1]));
        Stages stages = new Stages(new Workspace(Path.of(arguments[0]), results), Plan.named(arguments[2]), results);
        boolean succeeded = true;
        for (String stage : List.of(arguments).subList(3, arguments.length)) {
            succeeded &= stages.attempt(Stage.named(stage));
        }
        stages.stopServer();
        // Oak leaves threads behind that would keep the process alive.
        System.exit(succeeded ? 0 : 1);
    }

    private boolean attempt(Stage stage) throws IOException {
        System.out.printf("== %s, at %tT%n", stage.key(), LocalTime.now(ZoneId.systemDefault()));
        try {
            results.add("stage." + stage.key(), Results.millis(() -> run(stage)));
            return true;
        } catch (Throwable failure) {
            failure.printStackTrace();
            results.add("failed." + stage.key(), 1);
            stopServer();
            return false;
        }
    }

    private void run(Stage stage) throws Exception {
        OptionalStages optional = new OptionalStages(workspace, plan, results);
        switch (stage) {
            case MIXED -> warm = new MixedTimes(workspace, plan, results).measure();
            case OVERLOAD -> new OverloadTimes(warmServer(), plan, results).measure();
            case JOBS -> new JobTimes(warmServer(), plan, results).measure();
            case WRITERS -> new WriterTimes(workspace, plan, results).measure();
            case PEERS -> new PeerTimes(workspace, plan, results).measure();
            case SEARCH -> new SearchTimes(workspace, plan, results).measure();
            case PANE -> new PaneTimes(workspace, plan, results).measure();
            case CONTACTS -> new ContactTimes(workspace, plan, results).measure();
            case ENDS -> new EndTimes(workspace, plan, results).measure();
            case CROWD -> new CrowdTimes(workspace, plan, results).measure();
            case BACKUP -> new BackupTimes(workspace, plan, results).measure();
            case SMALL -> optional.oneUser(plan.small(), stage.key());
            case LARGE -> optional.oneUser(plan.large(), stage.key());
            case START -> optional.starts();
            case IMPORT -> optional.importByRoute();
            case JDBC -> optional.importByJdbc();
            case DECISIONS -> Decisions.measure(results);
            case MAPPERS -> optional.mappers();
            case OAK -> optional.oak();
        }
    }

    private Server warmServer() throws IOException, InterruptedException {
        Server server = warm;
        if (server == null) {
            server = workspace.ours(plan.small()).serve();
            warm = server;
            Schedule.flatOut(
                    new MixedLoad(server, Visitor.of(plan.small(), plan.users()), MixedLoad.USUAL), plan.warmUp());
        }
        return server;
    }

    private void stopServer() {
        if (warm != null) {
            warm.close();
            warm = null;
        }
    }
}

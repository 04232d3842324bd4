package org.kartotek.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.kartotek.benchmark.load.Writers;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Installation;
import org.kartotek.benchmark.server.Server;
import org.kartotek.support.Postgresql;

/** Counts saves a second on PostgreSQL. Each jar restores the same backup into a new database that syncs its commits. */
record WriterTimes(Workspace workspace, Plan plan, Results results) {
    void measure() throws IOException, InterruptedException, ExecutionException {
        Path release = Release.jar(workspace.folder());
        Path backup = workspace.folder().resolve("writers.zip");
        Files.deleteIfExists(backup);
        new Installation(release, workspace.generated(Plan.FOR_WRITERS, "node")).run("backup", backup.toString());
        results.add("writers.count", Writers.COUNT);
        measure("writers.release", release, backup);
        measure("writers.ours", Workspace.JAR, backup);
    }

    private void measure(String name, Path jar, Path backup)
            throws IOException, InterruptedException, ExecutionException {
        try (Postgresql database =
                new Postgresql(workspace.emptyFolder("postgres"), "fsync = on", "shared_buffers = 512MB")) {
            Installation node = new Installation(jar, workspace.emptyFolder("node")).onPostgres(database.url());
            node.run("restore", backup.toString());
            try (Server server = node.serve()) {
                Writers.run(server, Plan.FOR_WRITERS, plan.warmUp().dividedBy(2));
                List<Double> saves =
                        Writers.run(server, Plan.FOR_WRITERS, plan.steady().dividedBy(2));
                results.add(name + ".save", saves);
                results.add(
                        name, saves.size() * 1e3 / plan.steady().dividedBy(2).toMillis());
            }
        }
    }
}

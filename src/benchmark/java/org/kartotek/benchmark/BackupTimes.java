package org.kartotek.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Installation;

/** Times the commands "backup" and "restore" on the large data, and checks that as much comes out as went in. */
record BackupTimes(Workspace workspace, Plan plan, Results results) {
    private static final List<String> TABLES = List.of("record", "record_grant", "attachment", "deputy", "change_log");

    void measure() throws Exception {
        Installation source = workspace.ours(plan.large());
        Installation target = new Installation(Workspace.JAR, workspace.emptyFolder("restored"));
        Path file = workspace.folder().resolve("backup.zip");
        Files.deleteIfExists(file);
        results.add("backup.records", plan.large().records());
        results.add("backup.write", Results.millis(() -> source.run("backup", file.toString())));
        results.add("backup.size", Files.size(file) / (double) (1 << 20));
        double restoring = Results.millis(() -> target.run("restore", file.toString()));
        System.setProperty(
                "derby.stream.error.file",
                workspace.folder().resolve("derby.log").toString());
        Map<String, Long> before = counts(source.data());
        Map<String, Long> after = counts(target.data());
        if (!before.equals(after)) {
            throw new IllegalStateException("The data had " + before + ", and the restored data has " + after + ".");
        }
        results.add("backup.restore", restoring);
        Files.delete(file);
        workspace.emptyFolder("restored");
    }

    private static Map<String, Long> counts(Path data) throws IOException, SQLException {
        Map<String, Long> counts = new TreeMap<>();
        try (Connection derby = DriverManager.getConnection("jdbc:derby:" + data.resolve("database"));
                Statement statement = derby.createStatement();
                Stream<Path> documents = Files.walk(data.resolve("documents"))) {
            counts.put("documents", documents.filter(Files::isRegularFile).count());
            for (String table : TABLES) {
                try (ResultSet row = statement.executeQuery("SELECT COUNT(*) FROM " + table)) {
                    row.next();
                    counts.put(table, row.getLong(1));
                }
            }
        }
        return counts;
    }
}

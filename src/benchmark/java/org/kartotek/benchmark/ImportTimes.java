package org.kartotek.benchmark;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kartotek.access.Party;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.data.Staff;
import org.kartotek.benchmark.data.Vocabulary;
import org.kartotek.benchmark.report.Results;
import org.kartotek.benchmark.server.Server;
import org.kartotek.benchmark.server.UserClient;
import org.kartotek.common.Sha256;
import org.kartotek.store.ConnectionFactory;

/** The import route beside plain batched inserts of the same records, texts and participants into the same tables. */
final class ImportTimes {

    private static final int BATCH = 500;
    private static final String RECORD_COLUMNS =
            "id, authority, title, record_type, status, record_date, deadline, keywords,"
                    + " access_level, responsible, unit_key, restriction, case_id, inherits, began, revision, created_at,"
                    + " external_id, import_key, binned";
    private static final String GRANT_COLUMNS =
            "id, record_id, reason, party, granted, made_by, made_at, message, began, ended, deadline";

    private ImportTimes() {}

    private interface Import {
        double millis(List<Sample.Item> items) throws Exception;
    }

    static void byRoute(Server server, int rows, Results results) throws Exception {
        UserClient admin = server.as("admin");
        measure("import.route", rows, results, items -> {
            String file = items.stream()
                    .map(item -> String.join(
                            ",",
                            "x" + item.id(),
                            item.title(),
                            item.text(),
                            Staff.unitOf(item.owner()).key(),
                            item.level().key(),
                            participant(item).toString()))
                    .collect(Collectors.joining("\n", "externalId,title,text,unit,level,participants\n", "\n"));
            double millis =
                    Results.millis(() -> admin.call("POST", "/imports/records?authority=" + Staff.AUTHORITY, file));
            results.add("import.index." + items.size(), Results.millis(() -> {
                UserClient reader = server.as(Staff.user(0).key());
                reader.get("/records?q=" + Vocabulary.common(new Random(1)));
            }));
            return millis;
        });
    }

    static void byJdbc(Path data, int size, Results results) throws Exception {
        System.setProperty("kartotek.data", data.toString());
        measure("import.jdbc", size, results, items -> {
            List<List<List<Object>>> rows = items.stream()
                    .map(item -> List.<List<Object>>of(
                            List.of(
                                    item.id(),
                                    item.title(),
                                    item.level().name(),
                                    Staff.unitOf(item.owner()).toString(),
                                    Staff.unitOf(item.owner()).key(),
                                    "x" + item.id(),
                                    Sha256.of("x" + item.id())),
                            List.of(item.id(), item.text()),
                            List.of(item.id(), item.id(), participant(item).toString())))
                    .toList();
            // A new connection each time, since a long transaction leaves Derby's slower.
            try (Connection derby = new ConnectionFactory().getConnection();
                    PreparedStatement records = derby.prepareStatement(
                            "INSERT INTO record (" + RECORD_COLUMNS
                                    + ") VALUES (?, 'city', ?, 'INTERNAL', 'OPEN', NULL, NULL, '', ?, ?, ?, '', NULL, TRUE, 1, 1, 1, ?, ?, FALSE)");
                    PreparedStatement texts = derby.prepareStatement(
                            "INSERT INTO record_text (record_id, rich, content) VALUES (?, FALSE, ?)");
                    PreparedStatement grants = derby.prepareStatement("INSERT INTO record_grant (" + GRANT_COLUMNS
                            + ") VALUES (?, ?, 'PARTICIPANT', ?, 'READ', 'admin', 1, '', 1, NULL, NULL)")) {
                derby.setAutoCommit(false);
                return Results.millis(() -> {
                    insert(List.of(records, texts, grants), rows);
                    derby.commit();
                });
            }
        });
        ConnectionFactory.shutDown();
    }

    private static void insert(List<PreparedStatement> tables, List<List<List<Object>>> rows) throws SQLException {
        for (int start = 0; start < rows.size(); start += BATCH) {
            for (int table = 0; table < tables.size(); table++) {
                PreparedStatement insert = tables.get(table);
                for (List<List<Object>> row : rows.subList(start, start + BATCH)) {
                    for (int column = 0; column < row.get(table).size(); column++) {
                        insert.setObject(column + 1, row.get(table).get(column));
                    }
                    insert.addBatch();
                }
                insert.executeBatch();
            }
        }
    }

    /** Imports a quarter of that many rows, half, all and twice as many, after a fifth to warm up. */
    private static void measure(String name, int size, Results results, Import work) throws Exception {
        int first = 100_000;
        for (int rows : List.of(size / 5, size / 4, size / 2, size, size * 2)) {
            double millis = work.millis(IntStream.range(first, first + rows)
                    .mapToObj(Sample.LARGE::item)
                    .toList());
            if (rows > size / 5) {
                results.addPoint(name, rows, List.of(millis));
            }
            first += rows;
        }
    }

    private static Party participant(Sample.Item item) {
        return Staff.user(item.id() % Staff.USERS);
    }
}

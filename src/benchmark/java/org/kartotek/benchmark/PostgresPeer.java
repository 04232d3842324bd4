package org.kartotek.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.support.Postgresql;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** PostgreSQL with each record's parties in arrays of numbers, its case's restriction copied in, and GIN indexes on grants and words. */
final class PostgresPeer {
    private static final String ACCESS =
            "granted && %1$s AND (record_gate IS NULL OR record_gate && %1$s) AND (case_gate IS NULL OR case_gate && %1$s)"
                    + " AND (NOT %2$s OR record_gate IS NOT NULL OR case_gate IS NOT NULL OR responsible = %3$s)";
    private static final String SCHEMA = """
            CREATE TABLE record (id int, title text, responsible int, granted int[], record_gate int[], case_gate int[], words tsvector)""";
    private static final String AFTER_LOADING = """
            ALTER TABLE record ADD PRIMARY KEY (id);
            CREATE INDEX ON record USING gin (granted);
            CREATE INDEX ON record USING gin (words);
            ALTER TABLE record ENABLE ROW LEVEL SECURITY;
            CREATE ROLE reader;
            GRANT SELECT ON record TO reader;
            CREATE POLICY readable ON record FOR SELECT TO reader USING (%s)""".formatted(ACCESS.formatted(
            "(SELECT current_setting('my.parties')::int[])::int[]",
            "(SELECT current_setting('my.limited')::boolean)",
            "(SELECT current_setting('my.self')::int)"));

    private final Map<Party, Integer> numbers = new ConcurrentHashMap<>();
    private final AtomicInteger last = new AtomicInteger();

    static void measure(Sample sample, Path folder, Results results) throws Exception {
        PostgresPeer peer = new PostgresPeer();
        try (Postgresql server = new Postgresql(
                        folder,
                        "shared_buffers = 4GB",
                        "effective_cache_size = 12GB",
                        "work_mem = 128MB",
                        "maintenance_work_mem = 1GB",
                        "random_page_cost = 1.1",
                        "jit = off",
                        "synchronous_commit = off");
                Connection plain = server.connect();
                Connection guarded = server.connect();
                Connection writer = server.connect()) {
            results.add("postgres.load", Results.millis(() -> peer.load(sample, writer)));
            execute(guarded, "SET ROLE reader");
            Map<String, Lister> ways = new TreeMap<>();
            for (boolean once : List.of(true, false)) {
                ways.put(
                        "postgres.predicate." + (once ? "one" : "two"),
                        (person, word) -> Lister.Timed.of(() -> list(plain, "", peer.predicate(person), word, once)));
                ways.put(
                        "postgres.policy." + (once ? "one" : "two"),
                        (person, word) ->
                                Lister.Timed.of(() -> list(guarded, peer.settings(person), "true", word, once)));
            }
            ExpectedLists expected = ExpectedLists.of(sample);
            for (Map.Entry<String, Lister> way : ways.entrySet()) {
                expected.check(way.getKey(), way.getValue());
            }
            try (BackgroundWriter writing = new BackgroundWriter(
                    sample,
                    (item, party, add) -> execute(
                            writer,
                            "UPDATE record SET granted = array_%s(granted, %d) WHERE id = %d"
                                    .formatted(add ? "append" : "remove", peer.number(party), item.id())))) {
                for (Map.Entry<String, Lister> way : ways.entrySet()) {
                    results.lists(way.getKey(), way.getValue(), 900, Duration.ofSeconds(8));
                }
            }
        }
    }

    private void load(Sample sample, Connection connection) throws SQLException, IOException {
        execute(connection, SCHEMA);
        try (PrintWriter rows = new PrintWriter(
                new PGCopyOutputStream(connection.unwrap(PGConnection.class), "COPY record FROM STDIN"),
                false,
                StandardCharsets.UTF_8)) {
            sample.items().forEach(item -> {
                RecordFacts facts = item.facts();
                rows.print(String.join(
                                "\t",
                                Integer.toString(item.id()),
                                item.title(),
                                Integer.toString(number(facts.responsible())),
                                array(RecordRules.grants(facts).stream()
                                        .map(Grant::party)
                                        .toList()),
                                array(facts.restriction().parties()),
                                array(facts.inherited().parties()),
                                item.title() + " " + item.text())
                        + "\n");
            });
        }
        execute(connection, AFTER_LOADING);
        execute(connection, "VACUUM ANALYZE record");
    }

    /** Either one scan that gives both page and total, or a statement for each. */
    private static Lister.Listed list(Connection connection, String settings, String access, String word, boolean once)
            throws SQLException {
        String from = " FROM record WHERE " + access
                + (word.isEmpty() ? "" : " AND words @@ plainto_tsquery('simple', '" + word + "')");
        String sql = once
                ? "SELECT id, title, count(*) OVER ()" + from + " ORDER BY id DESC LIMIT " + Lister.PAGE
                : "SELECT id, title, (SELECT count(*)" + from + ")" + from + " ORDER BY id DESC LIMIT " + Lister.PAGE;
        if (!settings.isEmpty()) {
            execute(connection, settings);
        }
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<Long> ids = new ArrayList<>();
            long total = 0;
            while (rows.next()) {
                ids.add(rows.getLong(1));
                total = rows.getLong(3);
            }
            return new Lister.Listed(total, ids);
        }
    }

    private String predicate(Person person) {
        return ACCESS.formatted("'" + array(person.parties()) + "'::int[]", person.limited(), number(person.party()));
    }

    private String settings(Person person) {
        return "SET my.parties = '%s'; SET my.limited = %s; SET my.self = %d"
                .formatted(array(person.parties()), person.limited(), number(person.party()));
    }

    private String array(Collection<Party> parties) {
        return parties.isEmpty()
                ? "\\N"
                : parties.stream()
                        .distinct()
                        .map(party -> Integer.toString(number(party)))
                        .collect(Collectors.joining(",", "{", "}"));
    }

    private int number(Party party) {
        return numbers.computeIfAbsent(party, any -> last.incrementAndGet());
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}

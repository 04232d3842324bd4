package org.kartotek.benchmark.lists;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.kartotek.access.Grant;
import org.kartotek.access.Keyed;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.support.Postgresql;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/**
 * PostgreSQL with each record's parties in arrays of numbers, its case's restriction copied in, and GIN indexes on grants
 * and words. A query is timed inside the server, as Kartotek's is.
 */
public final class PostgresPeer implements AutoCloseable {
    /** The ways to write a query for a page and its total. */
    private enum Shape implements Keyed {
        ONE_SCAN,
        TWO_SCANS,
        /** The planner takes a rare word for a fairly common one, and would not begin with the index of words. */
        WORD_FIRST
    }

    private static final String GATES =
            "(record_gate IS NULL OR record_gate && %1$s) AND (case_gate IS NULL OR case_gate && %1$s)";
    private static final String NOT_LIMITED =
            " AND (NOT %s OR record_gate IS NOT NULL OR case_gate IS NOT NULL OR holder = %s)";
    private static final String SCHEMA = """
            CREATE TABLE record (id int, holder int, granted int[], record_gate int[], case_gate int[], %s text, words tsvector)
            """.formatted(String.join(" text, ", PeerColumns.NAMES));
    /** With {@code fastupdate}, every search would read through all the words of recently changed rows. */
    private static final String AFTER_LOADING = """
            ALTER TABLE record ADD PRIMARY KEY (id);
            CREATE INDEX ON record USING gin (granted) WITH (fastupdate = off);
            CREATE INDEX ON record USING gin (words) WITH (fastupdate = off);
            ALTER TABLE record ENABLE ROW LEVEL SECURITY;
            CREATE ROLE reader;
            GRANT SELECT ON record TO reader;
            CREATE POLICY readable ON record FOR SELECT TO reader USING (%s);
            CREATE FUNCTION timed(query text, OUT total bigint, OUT ids int[], OUT millis float8) LANGUAGE plpgsql AS $$
            DECLARE
              columns text;
              started timestamptz := clock_timestamp();
            BEGIN
              EXECUTE 'SELECT max(total), array_agg(id), array_agg(page)::text FROM (' || query || ') page'
                INTO total, ids, columns;
              millis := 1000 * extract(epoch FROM clock_timestamp() - started);
            END $$""".formatted(policy());

    private final Map<Party, Integer> numbers = new ConcurrentHashMap<>();
    private final AtomicInteger last = new AtomicInteger();
    private final Postgresql server;
    private final Connection plain;
    private final Connection guarded;
    private final Connection writer;

    public PostgresPeer(Path folder) throws IOException, SQLException {
        server = new Postgresql(
                folder,
                "shared_buffers = 4GB",
                "effective_cache_size = 12GB",
                "work_mem = 128MB",
                "maintenance_work_mem = 2GB",
                "max_wal_size = 8GB",
                "random_page_cost = 1.1",
                "default_toast_compression = lz4",
                "jit = off",
                "synchronous_commit = off");
        plain = server.connect();
        guarded = server.connect();
        writer = server.connect();
    }

    public void load(Sample sample) throws SQLException {
        execute(writer, SCHEMA);
        try (PrintWriter rows = new PrintWriter(
                new PGCopyOutputStream(writer.unwrap(PGConnection.class), "COPY record FROM STDIN"),
                false,
                StandardCharsets.UTF_8)) {
            sample.items().forEach(item -> rows.print(row(item)));
        }
        execute(writer, AFTER_LOADING);
        execute(writer, "VACUUM ANALYZE record");
        execute(writer, "CHECKPOINT");
        execute(guarded, "SET ROLE reader");
    }

    /** A row-level policy and a plain predicate, each in every {@link Shape}. */
    public Map<String, Lister> ways() {
        Map<String, Lister> ways = new TreeMap<>();
        for (Shape shape : Shape.values()) {
            ways.put(
                    "postgres.predicate." + shape.key(), (person, word) -> list(plain, predicate(person), word, shape));
            ways.put("postgres.policy." + shape.key(), (person, word) -> {
                execute(guarded, settings(person));
                return list(guarded, "true", word, shape);
            });
        }
        return ways;
    }

    public void share(Sample.Item item, Party party, boolean add) throws SQLException {
        execute(
                writer,
                "UPDATE record SET granted = array_%s(granted, %d) WHERE id = %d"
                        .formatted(add ? "append" : "remove", number(party), item.id()));
    }

    @Override
    public void close() {
        server.close();
    }

    private String row(Sample.Item item) {
        RecordFacts facts = item.facts();
        List<String> cells = new ArrayList<>(List.of(
                Integer.toString(item.id()),
                Integer.toString(number(facts.responsible())),
                array(RecordRules.grants(facts).stream().map(Grant::party).toList()),
                gate(facts.restriction().parties()),
                gate(facts.inherited().parties())));
        cells.addAll(PeerColumns.of(item));
        cells.add(item.words());
        return String.join("\t", cells) + "\n";
    }

    private static Lister.Timed list(Connection connection, String access, String word, Shape shape)
            throws SQLException {
        String hasWord = word.isEmpty() ? "true" : "words @@ plainto_tsquery('simple', '" + word + "')";
        String from = shape == Shape.WORD_FIRST
                ? " FROM (SELECT * FROM record WHERE " + hasWord + " OFFSET 0) record WHERE " + access
                : " FROM record WHERE " + access + " AND " + hasWord;
        String total = shape == Shape.TWO_SCANS ? "(SELECT count(*)" + from + ")" : "count(*) OVER ()";
        try (PreparedStatement timed = connection.prepareStatement("SELECT * FROM timed(?)")) {
            timed.setString(
                    1,
                    "SELECT id, %s, %s AS total %s ORDER BY id DESC LIMIT %d"
                            .formatted(String.join(", ", PeerColumns.NAMES), total, from, Lister.PAGE));
            try (ResultSet row = timed.executeQuery()) {
                row.next();
                List<Long> ids = row.getLong("total") == 0
                        ? List.of()
                        : Arrays.stream((Integer[]) row.getArray("ids").getArray())
                                .map(Integer::longValue)
                                .toList();
                return new Lister.Timed(new Lister.Listed(row.getLong("total"), ids), row.getDouble("millis"));
            }
        }
    }

    private String predicate(Person person) {
        String parties = literal(person.parties());
        StringBuilder granted = new StringBuilder("granted && " + parties);
        person.principals()
                .forEach(principal ->
                        granted.append(asDeputy(literal(List.of(principal.party())), literal(principal.parties()))));
        return "(" + granted + ") AND " + GATES.formatted(parties)
                + NOT_LIMITED.formatted(person.limited(), number(person.party()));
    }

    private static String policy() {
        String parties = setting("parties", "int[]");
        return "(granted && " + parties + asDeputy(setting("principal", "int[]"), setting("principal_parties", "int[]"))
                + ") AND " + GATES.formatted(parties)
                + NOT_LIMITED.formatted(setting("limited", "boolean"), setting("self", "int"));
    }

    /** In the generated staff a deputy has one principal, who is active and not limited. */
    private static String asDeputy(String principal, String principalsParties) {
        return " OR granted && " + principal + " AND " + GATES.formatted(principalsParties);
    }

    private static String setting(String name, String type) {
        return "(SELECT current_setting('my.%1$s')::%2$s)::%2$s".formatted(name, type);
    }

    private String settings(Person person) {
        List<Person> principals = person.principals();
        return """
                SET my.parties = '%s'; SET my.limited = %s; SET my.self = %d;
                SET my.principal = '%s'; SET my.principal_parties = '%s'""".formatted(
                array(person.parties()),
                person.limited(),
                number(person.party()),
                array(principals.stream().map(Person::party).toList()),
                array(principals.stream().flatMap(one -> one.parties().stream()).toList()));
    }

    private String literal(Collection<Party> parties) {
        return "'" + array(parties) + "'::int[]";
    }

    private String gate(Collection<Party> parties) {
        return parties.isEmpty() ? "\\N" : array(parties);
    }

    private String array(Collection<Party> parties) {
        return parties.stream()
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

package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Portal;
import org.kartotek.support.Postgresql;
import org.kartotek.support.Town;

@OwnServers
class WarmUpIT {
    /** Each table's rows, and each sequence's last number. */
    private static final String EVERYTHING = """
            SELECT tablename, query_to_xml(format('SELECT t::text FROM %I t ORDER BY 1', tablename), true, true, '')::text
            FROM pg_tables WHERE schemaname = 'public'
            UNION ALL SELECT sequencename, last_value::text FROM pg_sequences""";

    @TempDir
    Path folder;

    @Test
    void warmingUpBesideAnotherNodeLeavesNoTraceAndLetsNobodyIn() throws Exception {
        try (Postgresql database = new Postgresql(folder.resolve("postgres"))) {
            Map<String, String> settings =
                    new HashMap<>(Map.of("KARTOTEK_DB_URL", database.url(), "KARTOTEK_ADMIN_PASSWORD", Town.PASSWORD));
            settings.put("KARTOTEK_WARM_UP_SECONDS", "1");
            try (Jar one = Jar.serve(folder, settings, "--data", "one")) {
                Client anna = SmallTown.setUp(new Client(one.address()));
                assertThat(one.log().text()).as("on an empty installation").contains("Warmed up with");
                Client bo = new Client(one.address()).signIn("bo", Town.PASSWORD);
                // Opening this record marks an item in Bo's inbox as read.
                anna.share(anna.record("{title: 'Quartz'}"), "send", "user:bo");
                Map<String, String> before = contents(database);

                settings.putAll(Map.of("KARTOTEK_REQUESTS_PER_MINUTE", "10", "KARTOTEK_METRICS_TOKEN", "token"));
                int port = Portal.freePort();
                try (Jar two = new Jar(folder, settings, "serve", "--data", "two", "--port", Integer.toString(port))) {
                    refusesAnotherKey(whileWarmingUp(two, port));
                    refusesAnotherKey(new Client(two.address()));

                    assertThat(two.log().text())
                            .containsPattern("Warmed up with [0-9]{2,} requests, of which 0 were refused")
                            .doesNotContain("WARNING")
                            .doesNotContainIgnoringCase("quartz");
                    assertThat(contents(database)).containsKey("read_log").isEqualTo(before);
                    assertThat(bo.get("/inbox?unread=true").total()).isOne();
                    assertThat(new Client(two.address())
                                    .with("Authorization", "Bearer token")
                                    .page("/metrics")
                                    .is(200)
                                    .body())
                            .contains("kartotek_request_duration_seconds_count")
                            .doesNotContainPattern("duration_seconds_count.*surface=\"page\"");
                }
            }
        }
    }

    /** Finds the server's interim port, and waits until the portal answers there. */
    private static Client whileWarmingUp(Jar server, int port) throws IOException {
        server.printed("Starting Kartotek");
        int interim = await().atMost(Duration.ofMinutes(3))
                .until(
                        () -> server.sockets().stream()
                                .filter(open -> open != port)
                                .findAny(),
                        Optional::isPresent)
                .orElseThrow();
        Client client = new Client(URI.create("http://127.0.0.1:" + interim));
        await().atMost(Duration.ofMinutes(3))
                .ignoreExceptions()
                .until(() -> client.get("/records").status() == 401);
        return client;
    }

    private static void refusesAnotherKey(Client visitor) {
        Client guessing = visitor.with("Kartotek-Warm-Up", "guess").with("Kartotek-Warm-Up-User", "0");
        guessing.with("Authorization", "Bearer none").get("/records").is(401);
        assertThat(guessing.page("/records/list").is(303).header("Location")).startsWith("/sign-in");
    }

    private static Map<String, String> contents(Postgresql database) throws SQLException {
        Map<String, String> contents = new HashMap<>();
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(EVERYTHING)) {
            while (rows.next()) {
                contents.put(rows.getString(1), String.valueOf(rows.getString(2)));
            }
        }
        return contents;
    }
}

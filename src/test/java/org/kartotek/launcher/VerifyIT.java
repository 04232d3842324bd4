package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.StoredFormat;
import org.kartotek.support.Town;

@OwnServers
class VerifyIT {
    @TempDir
    Path folder;

    @Test
    void earlierReadsAreSealedAfterAnUpgradeAndVerifyRunsWhileTheServerDoes() throws Exception {
        StoredFormat.open(folder, 6);
        try (Jar server = Jar.serve(folder, Map.of("KARTOTEK_SEAL_SECONDS", "1"))) {
            Client anna = new Client(server.address()).signIn("anna", Town.PASSWORD);
            String kept = anna.get("/audit/chain").text("headHash");

            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(verify("--hash", kept).ends(0))
                            .contains(
                                    "Documents: intact.",
                                    "Index: intact.",
                                    "The data and the sealed reads agree with the log.")
                            .anyMatch(line -> line.endsWith("not checked: 0.")));
            assertThat(verify("--hash", "0".repeat(64)).ends(1).getFirst()).contains("not in the chain");
        }

        System.setProperty("derby.stream.error.file", "target/derby.log");
        String database = "jdbc:derby:" + folder.resolve("kartotek-data/database");
        try (Connection connection = DriverManager.getConnection(database);
                Statement statement = connection.createStatement()) {
            statement.execute("DELETE FROM read_log WHERE trail_number = 11");
            statement.execute("UPDATE record SET restriction = '' WHERE id = 1");
        }
        assertThatThrownBy(() -> DriverManager.getConnection(database + ";shutdown=true"))
                .hasMessageContaining("shutdown");

        assertThat(verify().ends(1))
                .contains(
                        "Read 11 has been deleted since it was sealed.",
                        "Record 1: \"Access restricted to\" differs from the log.");
    }

    private Jar verify(String... options) throws IOException {
        return new Jar(
                folder,
                Map.of(),
                Stream.concat(Stream.of("verify"), Stream.of(options)).toArray(String[]::new));
    }
}

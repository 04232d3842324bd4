package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

@OwnServers
class LauncherIT {
    private static final String DEMO = "kartotek-demo";

    @TempDir
    Path folder;

    @Test
    void helpAndVersionStartNothing() throws Exception {
        assertThat(run("--help").ends(0)).anyMatch(line -> line.contains("serve"));
        assertThat(run("--version").ends(0)).singleElement().asString().matches("Kartotek [0-9.]+");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPortInUseGetsOneLine() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(new Jar(folder, Map.of("KARTOTEK_PORT", String.valueOf(taken.getLocalPort())), "serve").ends(1))
                    .singleElement()
                    .asString()
                    .contains("port " + taken.getLocalPort());
        }
    }

    @Test
    void aFolderThatCannotBeUsedGetsOneLine() throws Exception {
        Files.createFile(folder.resolve("file"));

        assertThat(run("serve", "--port", String.valueOf(Portal.freePort()), "--data", "file")
                        .ends(1))
                .singleElement()
                .asString()
                .contains("is a file");
        assertThat(run("serve", "--port", String.valueOf(Portal.freePort()), "--data", "file/below")
                        .ends(1))
                .singleElement()
                .asString()
                .contains("Cannot write");
        assertThat(run("serve", "--port", "many").ends(2))
                .singleElement()
                .asString()
                .contains("--port");
    }

    @Test
    void aWarmUpThatIsNoNumberGetsOneLine() throws Exception {
        assertThat(Jar.serve(folder, Map.of("KARTOTEK_WARM_UP_SECONDS", "long")).ends(1))
                .singleElement()
                .asString()
                .contains("KARTOTEK_WARM_UP_SECONDS");
    }

    @Test
    void withARecordingTheServerRunsInTheLaunchersProcess() throws Exception {
        Map<String, String> settings = Map.of(
                "JAVA_TOOL_OPTIONS",
                "-XX:StartFlightRecording=filename=start.jfr,settings=none",
                "KARTOTEK_ADMIN_PASSWORD",
                Town.PASSWORD);
        try (Jar server = Jar.serve(folder, settings)) {
            Client visitor = new Client(server.address());
            visitor.page("/sign-in").is(200);
            SmallTown.setUp(visitor).record("{title: 'Recorded'}");
            assertThat(server.hasSecondProcess()).isFalse();
        }
        assertThat(folder.resolve("start.jfr")).isNotEmptyFile();
    }

    @Test
    void theDemoKeepsWhatItAcknowledgedThroughAKillAndIsVerified() throws Exception {
        Client anna;
        String headHash;
        String record;
        Map<String, String> fastStart = Map.of("KARTOTEK_WARM_UP_SECONDS", "1", "KARTOTEK_CLASS_CACHE", "true");
        try (Jar first = Jar.serve(folder, fastStart, "--demo")) {
            anna = new Client(first.address()).signIn("anna", first.printed("Demo:"));
            assertThat(Jar.serve(folder, Map.of(), "--demo").ends(1))
                    .singleElement()
                    .asString()
                    .contains("locked");
            headHash = reviewTheDemo(anna.signIn("hanne", first.printed("Demo:")));
            record = anna.record("{title: 'Survivor'}");
            anna.upload(record, "kept.txt", "kept").is(201);
            first.kill();
        }
        try (Jar second = Jar.serve(folder, fastStart, "--demo")) {
            Client sameToken = new Client(second.address(), anna.ending(), anna.headers());
            assertThat(second.hasMapped("kept/classes/classes.jsa"))
                    .as("uses the first start's class cache")
                    .isTrue();

            assertThat(sameToken.get("/records?q=survivor").each("title")).containsExactly("Survivor");
            assertThat(sameToken
                            .get("/documents/"
                                    + sameToken
                                            .get(record + "/documents")
                                            .each("id")
                                            .getFirst() + "/content")
                            .body())
                    .isEqualTo("kept");
        }
        assertThat(Files.readString(folder.resolve(DEMO + "/logs/server-0.log")))
                .doesNotContain("SEVERE", "EJBException", "Warming up ended early");
        verifyNamesAnAlteredAndAMissingChange(headHash);
    }

    /** Returns the head hash. */
    private static String reviewTheDemo(Client auditor) {
        assertThat(auditor.get("/findings").rows("kind", "count"))
                .as("the demo has every kind of finding but misuse")
                .hasSize(11)
                .filteredOn(row -> row.endsWith(" 0"))
                .containsExactly("mass_download 0", "unusual_reading 0");
        return auditor.get("/audit/chain").text("headHash");
    }

    private void verifyNamesAnAlteredAndAMissingChange(String kept) throws Exception {
        assertThat(run("verify").ends(1)).singleElement().asString().contains("no Kartotek data");
        assertThat(run("verify", "--data", DEMO, "--hash", kept).ends(0).getFirst())
                .containsPattern("intact. Head hash: [0-9a-f]{64}");
        assertThat(run("verify", "--data", DEMO, "--hash", "0".repeat(64))
                        .ends(1)
                        .getFirst())
                .contains("not in the chain");

        tamper(
                "UPDATE change_log SET actor = 'bo' WHERE id = 40",
                "DELETE FROM change_log WHERE id = 60",
                "UPDATE attachment SET sha256 = 'ff' WHERE id = 1");

        assertThat(run("verify", "--data", DEMO).ends(1))
                .startsWith("Change 40 has been altered: it does not match its hash.", "Change 60 is missing.")
                .anyMatch(line -> line.startsWith("Document 1 "));
    }

    private void tamper(String... statements) throws SQLException {
        System.setProperty("derby.stream.error.file", "target/derby.log");
        String database = "jdbc:derby:" + folder.resolve(DEMO + "/database");
        try (Connection connection = DriverManager.getConnection(database);
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                assertThat(statement.executeUpdate(sql)).isOne();
            }
        }
        assertThatThrownBy(() -> DriverManager.getConnection(database + ";shutdown=true"))
                .hasMessageContaining("shutdown");
    }

    private Jar run(String... arguments) throws IOException {
        return new Jar(folder, Map.of(), arguments);
    }
}

package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Archives;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Postgresql;
import org.kartotek.support.Session;
import org.kartotek.support.StoredFormat;
import org.kartotek.support.Town;

/** The files in "formats" were written by earlier versions. They are never changed, and each later version must open them. */
@OwnServers
class StoredFormatsIT {
    private static final Path FORMAT = Path.of("src/test/resources/formats/6").toAbsolutePath();
    private static final String BACKUP = FORMAT.resolve("backup.zip").toString();

    @TempDir
    Path folder;

    @Test
    void aDataFolderOpensAndAPasswordCanBeResetInIt() throws Exception {
        StoredFormat.open(folder, 6);
        String password =
                run(Map.of(), "reset-password", "admin").ends(0).getFirst().replaceFirst(".* ", "");

        try (Jar server =
                Jar.serve(folder, Map.of("KARTOTEK_IDLE_MINUTES", "0.1", "KARTOTEK_REQUESTS_PER_MINUTE", "200"))) {
            Client visitor = new Client(server.address());
            Client session = Session.signIn(visitor, "bo", Town.PASSWORD);
            session.page("/home").is(200);
            visitor.post("/tokens", Map.of("username", "admin", "password", password))
                    .refused(403, "password_change_required");
            holdsAll(visitor);
            assertThat(server.sockets()).containsExactly(server.address().getPort());

            Client anna = visitor.signIn("anna", Town.PASSWORD);
            assertThat(Stream.generate(() -> anna.get("/units"))
                            .limit(402)
                            .filter(answer -> answer.status() != 200)
                            .findFirst()
                            .orElseThrow()
                            .refused(429, "too_many_requests")
                            .header("Retry-After"))
                    .isEqualTo("60");
            await().pollDelay(Duration.ofSeconds(7))
                    .until(() -> session.page("/home").status() == 303);
        }
    }

    @Test
    void formatSevenKeepsWhatWasRetired() throws Exception {
        StoredFormat.open(folder, 7);

        try (Jar server = Jar.serve(folder, Map.of())) {
            holdsAll(new Client(server.address()));
            Client admin = new Client(server.address()).signIn("admin", Town.PASSWORD);
            assertThat(admin.get("/units").each("key")).containsExactly("hr", "town");
            admin.put("/units/old-unit", "{name: 'Again', parent: 'town'}").refused(409, "key_taken");
            admin.put("/teams/old-team", "{name: 'Again', authority: 'town'}").refused(409, "key_taken");
        }
    }

    /** The server that wrote it was killed when a handover of 260 records had just taken effect. */
    @Test
    void formatEightFinishesAJobThatHadTakenEffect() throws Exception {
        StoredFormat.open(folder, 8);

        try (Jar server = Jar.serve(folder, Map.of())) {
            Client visitor = new Client(server.address());
            Client admin = visitor.signIn("admin", Town.PASSWORD);
            assertThat(visitor.signIn("successor", Town.PASSWORD)
                            .get("/records?mine=true&q=heron")
                            .total())
                    .isEqualTo(260);
            await().atMost(Duration.ofMinutes(1))
                    .until(
                            () -> admin.get("/jobs").rows("kind", "status"),
                            List.of("handover done", "import done")::equals);
            assertThat(admin.get("/audit?action=record_edited&actor=admin").total())
                    .isEqualTo(260);
            holdsAll(visitor);
        }
    }

    @Test
    void formatNineKeepsAMailItsScanAndAMailbox() throws Exception {
        StoredFormat.open(folder, 9);

        try (Jar server = Jar.serve(folder, Map.of("KARTOTEK_SECRET_KEY", "the-key-of-the-format-nine-fixture"))) {
            Client visitor = new Client(server.address());
            Client admin = visitor.signIn("admin", Town.PASSWORD);
            Client reader = visitor.signIn("successor", Town.PASSWORD);
            assertThat(reader.get("/records/264/email")
                            .json()
                            .at("/warnings/0/code")
                            .asText())
                    .isEqualTo("signed");
            assertThat(reader.get("/records?q=lejet&match=broad").each("title")).containsExactly("Signed appeal");
            assertThat(admin.get("/mailboxes").rows("key", "unit", "paused")).containsExactly("post hr true");
            // The server is asked only if the secret could be decrypted.
            admin.put("/mailboxes/post", "{paused: false}").is(200);
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> admin.get("/mailboxes").each("problem"), List.of("unreachable")::equals);
            holdsAll(visitor);
        }
    }

    @Test
    void formatTenKeepsPreferencesAndFavouritesAndIsCaughtUp() throws Exception {
        StoredFormat.open(folder, 10);
        try (Jar server = Jar.serve(folder, Map.of())) {
            Client visitor = new Client(server.address());
            Client anna = visitor.signIn("anna", Town.PASSWORD);
            assertThat(anna.get("/preferences").body())
                    .contains("[\"date\",\"unit\"]", "\"recordSort\":\"title\"", "\"shortcuts\":false");
            assertThat(anna.get("/favourites").rows("kind", "id")).containsExactly("record 1", "case 1");
            assertThat(anna.get("/cases/1/timeline").each("action")).endsWith("case_created");
            holdsAll(visitor);
            catchesUpEarlierMails(visitor);
            anna.patch("/records/1", "{text: 'Four'}").is(200);
            assertThat(anna.get("/records/1/versions").each("text")).startsWith("Four", "One\r\ntwo, three");
        }
    }

    private static void catchesUpEarlierMails(Client visitor) {
        Client admin = visitor.signIn("admin", Town.PASSWORD);
        Client reader = visitor.signIn("successor", Town.PASSWORD);
        assertThat(reader.get("/contacts").total()).isZero();
        assertThat(admin.post("/mails/catch-up", null).is(200).text("filledIn")).isEqualTo("1");
        assertThat(reader.get("/records/264").json().get("correspondents").findValuesAsText("role"))
                .startsWith("sender");
        reader.patch("/records/264", "{correspondents: []}").is(200);
        assertThat(admin.post("/mails/catch-up", null).text("filledIn"))
                .as("mails filled in again after a user has emptied them")
                .isEqualTo("0");
    }

    @Test
    void aDerbyBackupMovesToPostgresqlAndIsServedOverTls() throws Exception {
        Path keys = folder.resolve("keys.p12");
        new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=portal",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        keys.toString(),
                        "-storepass",
                        "key-password")
                .start()
                .waitFor();
        try (Postgresql database = new Postgresql(folder.resolve("postgres"))) {
            Map<String, String> settings = Map.of(
                    "KARTOTEK_DB_URL",
                    database.url(),
                    "KARTOTEK_TLS_KEYSTORE",
                    keys.toString(),
                    "KARTOTEK_TLS_PASSWORD",
                    "key-password");
            run(settings, "restore", BACKUP).ends(0);
            assertThat(run(settings, "restore", BACKUP).ends(1))
                    .singleElement()
                    .asString()
                    .contains("holds data already");

            try (Jar server = Jar.serve(folder, settings)) {
                Client.trust(KeyStore.getInstance(keys.toFile(), "key-password".toCharArray()));
                assertThat(server.address()).hasScheme("https");
                holdsAll(new Client(server.address()));
                Client anna = new Client(server.address()).signIn("anna", Town.PASSWORD);
                assertThat(anna.record("{title: 'After the move'}")).isEqualTo("/records/4");
                database.number("UPDATE token SET expires_at = 1 RETURNING 1");
                anna.get("/records").is(401);
            }
            database.number("UPDATE flyway_schema_history SET version = '999' WHERE version = '6' RETURNING 1");
            assertThat(run(settings, "backup", "newer.zip").ends(1))
                    .singleElement()
                    .asString()
                    .contains("newer Kartotek");
        }
    }

    @Test
    void aDamagedOrNewerBackupIsRefusedAndLeavesTheFolderUsable() throws Exception {
        byte[] whole = Files.readAllBytes(Path.of(BACKUP));
        Files.write(folder.resolve("short.zip"), Arrays.copyOf(whole, whole.length / 2));
        whole[whole.length / 3] ^= 1;
        Files.write(folder.resolve("flipped.zip"), whole);
        Files.write(folder.resolve("newer.zip"), Archives.zip("kartotek-backup.properties", "version=999"));

        assertThat(run(Map.of(), "restore", "short.zip").ends(1))
                .singleElement()
                .asString()
                .contains("is damaged");
        assertThat(run(Map.of(), "restore", "flipped.zip").ends(1))
                .singleElement()
                .asString()
                .contains("is damaged");
        assertThat(run(Map.of(), "restore", "newer.zip").ends(1))
                .singleElement()
                .asString()
                .contains("newer Kartotek");
        run(Map.of(), "restore", BACKUP).ends(0);
        run(Map.of(), "backup", "again.zip").ends(0);
        assertThat(run(Map.of(), "backup", "again.zip").ends(1))
                .singleElement()
                .asString()
                .contains("exists already");
    }

    private static void holdsAll(Client visitor) {
        Client anna = visitor.signIn("anna", Town.PASSWORD);
        Client bo = visitor.signIn("bo", Town.PASSWORD);

        assertThat(anna.get("/records?sort=number").rows("title", "level", "date"))
                .containsExactly("Blåbær \"plan\" involved 1850-01-02", "Withdrawn involved 2024-03-31");
        assertThat(anna.get("/records/1").text("text")).isEqualTo("One\r\ntwo, three");
        assertThat(anna.get("/cases").rows("title", "recordCount")).containsExactly("Roads 1");
        assertThat(anna.get("/bin").each("title")).containsExactly("Binned");
        assertThat(bo.get("/records?q=granite").each("id")).containsExactly("1");
        assertThat(bo.get("/documents/1/content?version=1").body()).isEqualTo("First");
        assertThat(bo.get("/inbox").each("record")).containsExactly("1");
        bo.get("/records/2").is(404);
        assertThat(anna.get("/records/2/timeline").body()).contains("\"bo\"");
        assertThat(anna.get("/audit/chain").text("intact")).isEqualTo("true");
    }

    private Jar run(Map<String, String> settings, String... arguments) throws IOException {
        return new Jar(folder, settings, arguments);
    }
}

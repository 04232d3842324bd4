package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.CompanyCertificate;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Postgresql;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

@OwnServers
class MailboxesIT {
    private static final String MAILBOX = "/mailboxes/post";

    @TempDir
    Path folder;

    private final Map<String, String> settings = new HashMap<>(Map.of("KARTOTEK_ADMIN_PASSWORD", Town.PASSWORD));
    private MailServer mail;

    @BeforeEach
    void startMailServer() throws Exception {
        CompanyCertificate certificate = CompanyCertificate.ofMailServers();
        mail = new MailServer(certificate);
        settings.put(
                "JAVA_TOOL_OPTIONS",
                "-Djavax.net.ssl.trustStore="
                        + certificate.writeTrustStore(folder.resolve("trusted.p12"), "PKCS12", "changeit"));
    }

    @AfterEach
    void stopMailServer() {
        mail.close();
    }

    @Test
    void messagesBecomeRecordsAndTheAdministratorSeesOnlyCountsAndCauses() throws Exception {
        mail.deliver(letter("first"));
        mail.deliver("Subject: zqxparts\nContent-Type: multipart/mixed; boundary=b\n\n" + "--b\n\nx\n".repeat(1_001)
                + "--b--\n");
        mail.deliver("X-Kartotek-Level: all\n" + letter("second"));
        try (Jar server = Jar.serve(folder, settings)) {
            Client anna = SmallTown.setUp(new Client(server.address()));
            Client admin = anna.signIn("admin", Town.PASSWORD);
            admin.put(MAILBOX, connection(Map.of("secret", "guess", "restriction", List.of("user:anna"))))
                    .is(201);
            eachMistakeHasItsCause(admin);
            admin.put(MAILBOX, Map.of("secret", MailServer.CLIENT_SECRET)).is(200);
            awaitState(admin, "null 2 1");

            assertThat(anna.get("/records?sort=number").rows("title", "responsible", "level", "type"))
                    .containsExactly("zqxfirst unit:town unit inbound", "zqxsecond unit:town unit inbound");
            assertThat(anna.get("/records/1/documents").each("name")).containsExactly("zqxfirst.eml");
            assertThat(anna.get("/inbox").total()).isEqualTo(2);
            assertThat(anna.signIn("bo", Town.PASSWORD).get("/records").total()).isZero();
            assertThat(admin.get(MAILBOX + "/set-aside").rows("uid", "cause")).containsExactly("2 parts");
            assertThat(mail.unread()).isEqualTo(3);

            mail.numberAnew();
            mail.deliver(letter("third"));
            admin.post(MAILBOX + "/check", null).is(200);
            awaitState(admin, "null 3 1");
            admin.patch("/users/anna", "{active: false}").is(200);
            mail.deliver(letter("fourth"));
            admin.post(MAILBOX + "/check", null).is(200);
            awaitState(admin, "no_readers 3 1");
            Client pages = Session.signIn(new Client(server.address()), "admin", Town.PASSWORD);
            assertThat(Stream.of(
                            admin.get("/mailboxes"),
                            admin.get(MAILBOX + "/set-aside"),
                            admin.get("/audit?limit=1000"),
                            pages.page("/admin/mailbox?key=post"),
                            pages.page("/review/audit")))
                    .allSatisfy(answer -> assertThat(answer.is(200).body()).doesNotContain("zqx"));
            assertThat(server.log().text()).doesNotContain("zqx");
        }
        new Jar(folder, settings, "backup", "backup.zip").ends(0);
        try (ZipFile backup = new ZipFile(folder.resolve("backup.zip").toFile())) {
            assertThat(new String(
                            backup.getInputStream(backup.getEntry("tables/mailbox.csv"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("INBOX")
                    .doesNotContain("zqx");
        }
    }

    @Test
    void eachMessageIsFiledOnceByTwoNodesOfWhichBothAreKilled() throws Exception {
        int messages = 150;
        IntStream.range(0, messages).forEach(number -> mail.deliver(letter("number" + number)));
        try (Postgresql database = new Postgresql(folder.resolve("postgres"))) {
            settings.putAll(Map.of("KARTOTEK_DB_URL", database.url(), "KARTOTEK_SECRET_KEY", "k".repeat(32)));
            try (Jar one = Jar.serve(folder, settings, "--data", "one");
                    Jar two = Jar.serve(folder, settings, "--data", "two")) {
                Client admin = SmallTown.setUp(new Client(one.address())).signIn("admin", Town.PASSWORD);
                two.address();
                admin.put(MAILBOX, connection(Map.of())).is(201);
                for (Jar node : List.of(one, two)) {
                    long before = database.number("SELECT COUNT(*) FROM record");
                    await().pollInterval(Duration.ofMillis(10))
                            .atMost(Duration.ofMinutes(3))
                            .until(() ->
                                    database.number("SELECT COUNT(*) FROM record") >= Math.min(messages, before + 10));
                    node.kill();
                }
            }
            try (Jar again = Jar.serve(folder, settings, "--data", "one")) {
                Client admin = new Client(again.address()).signIn("admin", Town.PASSWORD);
                awaitState(admin, "null " + messages + " 0");
                assertThat(admin.signIn("anna", Town.PASSWORD)
                                .get("/records?limit=1000")
                                .each("title"))
                        .hasSize(messages)
                        .doesNotHaveDuplicates();
                assertThat(database.number("SELECT COUNT(*) FROM attachment")).isEqualTo(messages);
            }
        }
    }

    private void eachMistakeHasItsCause(Client admin) {
        awaitState(admin, "sign_in 0 0");
        admin.put(MAILBOX, Map.of("folder", "Sent")).refused(422, "required");
        admin.put(MAILBOX, Map.of("folder", "Sent", "secret", MailServer.PASSWORD))
                .is(200);
        awaitState(admin, "no_folder 0 0");
        admin.put(MAILBOX, connection(Map.of("server", mail.address().replace("127.0.0.1", "localhost"))))
                .is(200);
        awaitState(admin, "certificate 0 0");
        admin.put(MAILBOX, connection(Map.of("server", mail.plainAddress()))).is(200);
        awaitState(admin, "encryption 0 0");
        admin.put(
                        MAILBOX,
                        connection(Map.of(
                                "signIn",
                                "oauth2",
                                "tokenUrl",
                                mail.tokenUrl(),
                                "clientId",
                                "kartotek",
                                "secret",
                                "guess")))
                .is(200);
        awaitState(admin, "token 0 0");
    }

    private Map<String, Object> connection(Map<String, Object> changes) {
        Map<String, Object> fields = new HashMap<>(Map.of(
                "name",
                "Post",
                "unit",
                "town",
                "level",
                "unit",
                "server",
                mail.address(),
                "username",
                "post",
                "folder",
                "INBOX",
                "secret",
                MailServer.PASSWORD));
        fields.putAll(changes);
        return fields;
    }

    private static String letter(String word) {
        return "From: zqxsender@example.org\nSubject: zqx" + word + "\n\nDear town\n";
    }

    /** The problem, and the numbers of filed messages and of those set aside. */
    private static void awaitState(Client admin, String state) {
        await().atMost(Duration.ofMinutes(2))
                .until(
                        () -> admin.get("/mailboxes")
                                .rows("checking", "problem", "filed", "setAside")
                                .getFirst(),
                        ("false " + state)::equals);
    }
}

package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.LargeChange;
import org.kartotek.support.LargeChange.Kind;
import org.kartotek.support.LargeChange.Moment;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Postgresql;
import org.kartotek.support.Town;

@OwnServers
class TwoNodesIT {
    private static final String NO_DATABASE = FrozenNode.LOST_SESSIONS + "|Connection to \\S+ refused";

    @TempDir
    Path folder;

    @Test
    void twoNodesActAsOneThroughADatabaseRestartAFreezeAndAKill() throws Exception {
        GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
        mail.start();
        try (Postgresql database = new Postgresql(folder.resolve("postgres"))) {
            Map<String, String> settings = settings(database, mail);
            try (Jar one = Jar.serve(folder, settings, "--data", "one");
                    Jar two = Jar.serve(folder, settings, "--data", "two")) {
                Client anna = SmallTown.setUp(new Client(one.address()));
                Client bo = new Client(two.address()).signIn("bo", Town.PASSWORD);

                withdrawalsHoldAtOnce(anna, bo);

                String record = anna.record("{title: 'Kept'}");
                String content = "quartz " + "x ".repeat(1_500_000);
                String document = "/documents/"
                        + anna.upload(record, "large.txt", content).id() + "/content";
                // The day's backup is tried once, so it must be done before the database stops.
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> (one.log().text() + two.log().text()).contains("Backup written"));
                one.log().expect(NO_DATABASE);
                two.log().expect(NO_DATABASE);
                database.close();
                // The pool trusts a connection for a second after it has tested it.
                Thread.sleep(1_500);
                assertThat(bo.get("/health").is(503).text("status")).isEqualTo("no_database");
                assertThat(two.log().text()).containsPattern("The check of the database failed: .*refused");
                bo.get("/health/live").is(200);
                await().pollDelay(Duration.ofSeconds(8))
                        .atMost(Duration.ofMinutes(1))
                        .until(() -> bo.get(record).status() == 500);
                database.start();
                anna.share(record, "send", "user:bo");
                assertThat(bo.get(document).body().equals(content)).isTrue();
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> bo.get("/records?q=quartz").total() == 1
                                && database.number("SELECT COUNT(*) FROM outbox") == 0);
                assertThat(mail.getReceivedMessages()).hasSize(1);
                assertThat(folder.resolve("backups").toFile().list()).hasSize(1);

                try (FrozenNode frozen = FrozenNode.duringAWrite(one, anna, database)) {
                    bo.record("{title: 'Meanwhile'}");
                    frozen.thawsWithoutCommitting();
                }

                String last = anna.record("{title: 'Last', level: 'all'}");
                LargeChange change = new LargeChange(KilledJobsIT.setUp(one), Kind.IMPORT, KilledJobsIT.RECORDS);
                KilledJobsIT.killDuring(change, Moment.STORING, one);
                KilledJobsIT.skipTheWaitForDeadJobs(database);
                assertThat(change.assertAllOrNothing(two.address())).isEqualTo("failed");
                KilledJobsIT.assertNoHiddenRows(database);
                bo.get(last).is(200);
                bo.record("{title: 'Alone'}");
                assertThat(database.number("SELECT COUNT(*) - COUNT(DISTINCT version) FROM flyway_schema_history"))
                        .isZero();
            }
            assertThat(new Jar(folder, settings, "verify", "--data", "three").ends(0))
                    .contains("Documents: intact.");
            assertThat(Files.readString(folder.resolve("two/logs/server-0.log")))
                    .contains(" request=")
                    .doesNotContain(Town.PASSWORD, "quartz");
        } finally {
            mail.stop();
        }
    }

    /** As participant, which sends no e-mail. */
    private static void withdrawalsHoldAtOnce(Client anna, Client bo) {
        anna.patch("/users/anna/settings", "{emailNotifications: 'off'}").is(200);
        bo.patch("/users/bo/settings", "{emailNotifications: 'off'}").is(200);
        String record = anna.record("{title: 'Plan'}");
        for (int round = 0; round < 20; round++) {
            String share = anna.share(record, "participant", "user:bo");
            assertThat(bo.get("/records?q=plan").total()).isOne();
            anna.delete(share).is(204);
            assertThat(bo.get("/records?q=plan").total()).isZero();
            bo.get(record).is(404);
        }
        bo.patch("/users/bo/settings", "{emailNotifications: null}").is(200);
    }

    private Map<String, String> settings(Postgresql database, GreenMail mail) {
        return Map.of(
                "KARTOTEK_DB_URL",
                database.url(),
                "KARTOTEK_ADMIN_PASSWORD",
                Town.PASSWORD,
                "KARTOTEK_FROZEN_SECONDS",
                FrozenNode.SECONDS,
                "KARTOTEK_BACKUP_TIME",
                "00:00",
                "KARTOTEK_BACKUP_DIR",
                folder.resolve("backups").toString(),
                "KARTOTEK_SMTP_URL",
                "smtp://127.0.0.1:" + mail.getSmtp().getPort(),
                "KARTOTEK_MAIL_FROM",
                "kartotek@example.org",
                "KARTOTEK_PUBLIC_URL",
                "https://kartotek.example.org");
    }
}

package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.user.GreenMailUser;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.CompanyCertificate;
import org.kartotek.support.FaultyMailServer;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Portal;
import org.kartotek.support.Postgresql;
import org.kartotek.support.ReceivedLetter;
import org.kartotek.support.Town;

/** Mail leaves once, or its sender is asked, whatever happens to the portal meanwhile. */
@OwnServers
class SendingFaultsIT {

    private static final String LIS = "lis@example.org";

    @TempDir
    Path folder;

    private static Map<String, String> settings(String server) {
        return new HashMap<>(Map.of(
                "KARTOTEK_ADMIN_PASSWORD",
                Town.PASSWORD,
                "KARTOTEK_SMTP_URL",
                server,
                "KARTOTEK_MAIL_FROM",
                "Town <post@example.org>",
                "KARTOTEK_PUBLIC_URL",
                "https://kartotek.example.org"));
    }

    private Map<String, String> withTlsAndPassword(String server) throws Exception {
        Map<String, String> settings = settings(server);
        Path trusted = CompanyCertificate.ofMailServers()
                .writeTrustStore(folder.resolve("trusted.p12"), "PKCS12", "store-password");
        settings.putAll(Map.of(
                "KARTOTEK_SMTP_USER",
                "post",
                "KARTOTEK_SMTP_PASSWORD",
                "smtp-password",
                "JAVA_TOOL_OPTIONS",
                "-Djavax.net.ssl.trustStore=" + trusted + " -Djavax.net.ssl.trustStorePassword=store-password"));
        return settings;
    }

    /** Notices to colleagues are turned off, so that every mail is a letter. */
    private static Client setUp(Jar server) throws IOException {
        Client anna = SmallTown.setUp(new Client(server.address()));
        anna.patch("/users/anna/settings", "{emailNotifications: 'off'}").is(200);
        return anna;
    }

    private static String send(Client anna, String title) {
        String record = anna.record("{title: '" + title
                + "', text: 'Hello', correspondents: [{role: 'recipient', name: 'Lis', email: '" + LIS + "'}]}");
        return record + "/dispatches/"
                + anna.post(record + "/dispatches", "{via: 'email'}").is(201).id();
    }

    private static Answer awaitStatus(Client anna, String dispatch, String status) {
        return await().atMost(Duration.ofMinutes(2))
                .until(() -> anna.get(dispatch), answer -> answer.text("status").equals(status));
    }

    private static Client anna(Jar server) throws IOException {
        return new Client(server.address()).signIn("anna", Town.PASSWORD);
    }

    @Test
    void aKillBeforeTheMailsEndSendsItAgainAndOneAfterItAsksTheSender() throws Exception {
        int port = Portal.freePort();
        Map<String, String> settings = withTlsAndPassword("smtp+starttls://127.0.0.1:" + port);
        try (FaultyMailServer mail = new FaultyMailServer(port)
                .withStartTls(CompanyCertificate.ofMailServers().serverContext())) {
            String unanswered;
            String queued;
            try (Jar server = Jar.serve(folder, settings)) {
                Client anna = setUp(server);
                mail.answer(FaultyMailServer.END, FaultyMailServer.SILENCE);
                unanswered = send(anna, "Unanswered");
                await().atMost(Duration.ofMinutes(1)).until(() -> mail.mails.size() == 1);
                queued = send(anna, "Queued");
                server.kill();
            }
            new Jar(folder, settings, "backup", "backup.zip").ends(0);
            mail.answer(FaultyMailServer.END, null);
            try (Jar server = Jar.serve(folder, settings)) {
                Client anna = anna(server);
                awaitStatus(anna, queued, "sent");
                assertThat(anna.get(unanswered).text("status")).isEqualTo("unknown");
                assertThat(anna.get("/inbox").rows("kind", "title")).containsExactly("mail_unknown Unanswered");
                assertThat(mail.mails).hasSize(2);

                anna.post(unanswered + "/decision", "{decision: 'resend'}").is(200);
                awaitStatus(anna, unanswered, "sent");
                assertThat(mail.mails).hasSize(3).last().isEqualTo(mail.mails.getFirst());
                assertThat(mail.commands)
                        .containsSubsequence("STARTTLS", "MAIL FROM:<post@example.org>")
                        .anyMatch(command -> command.startsWith("AUTH PLAIN"));
            }
            new Jar(folder, settings, "restore", "backup.zip", "--data", "restored").ends(0);
            try (Jar server = Jar.serve(folder, settings, "--data", "restored")) {
                awaitStatus(anna(server), queued, "unknown");
                anna(server).get(queued + "/content").is(200);
                assertThat(mail.mails)
                        .as("mails, after a backup from before one was sent is restored")
                        .hasSize(3);
            }
        }
    }

    @Test
    void twoNodesSendEachMailOnceOverTlsOnceThePasswordIsRight() throws Exception {
        CompanyCertificate.ofMailServers();
        GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtps").dynamicPort());
        MailServer.start(mail);
        GreenMailUser account = mail.setUser("post@example.org", "post", "another-password");
        Map<String, String> settings =
                withTlsAndPassword("smtps://127.0.0.1:" + mail.getSmtps().getPort());
        try (Postgresql database = new Postgresql(folder.resolve("postgres"))) {
            settings.put("KARTOTEK_DB_URL", database.url());
            try (Jar one = Jar.serve(folder, settings, "--data", "one")) {
                Client anna = setUp(one);
                String refused = send(anna, "Refused");
                assertThat(awaitStatus(anna, refused, "failed").text("problem")).isEqualTo("sign_in");
                account.setPassword("smtp-password");

                try (Jar other = Jar.serve(folder, settings, "--data", "other")) {
                    Client onOther = anna(other);
                    onOther.post(refused + "/decision", "{decision: 'resend'}").is(200);
                    List<String> sent = IntStream.range(0, 10)
                            .mapToObj(number -> send(number % 2 == 0 ? anna : onOther, "Letter " + number))
                            .toList();
                    Stream.concat(sent.stream(), Stream.of(refused))
                            .forEach(dispatch -> awaitStatus(anna, dispatch, "sent"));
                    assertThat(ReceivedLetter.allTo(mail, LIS))
                            .map(MimeMessage::getSubject)
                            .hasSize(11)
                            .doesNotHaveDuplicates();
                }
            }
        } finally {
            mail.stop();
        }
    }
}

package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.FaultyMailServer;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Pdfs;
import org.kartotek.support.Portal;
import org.kartotek.support.ReceivedLetter;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;

@OnBothDatabases
class SendingIT {

    private static final String BY_EMAIL = "{via: 'email'}";

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final String lis = town.own("lis~@example.org");

    private String letter(String more) {
        return anna.record(
                "{title: 'Permit', text: 'You may build.', correspondents: [{role: 'recipient', name: 'Lis Ørum', email: 'lis~@example.org', address: '7 Birch Road'}]"
                        + more + "}");
    }

    private static GreenMail startMailServer() {
        GreenMail server = new GreenMail(new ServerSetup(Portal.SMTP_PORT, "127.0.0.1", "smtp"));
        server.start();
        return server;
    }

    private String send(String record, String body) {
        return record + "/dispatches/"
                + anna.post(record + "/dispatches", body).is(201).id();
    }

    private Answer awaitField(String dispatch, String field, String value) {
        return await().atMost(Duration.ofMinutes(1))
                .until(() -> anna.get(dispatch), answer -> value.equals(answer.text(field)));
    }

    @Test
    void aReplyJoinsTheThreadWithTheChosenFilesAndNothingInternal() throws Exception {
        String onCase = anna.post("/cases", "{title: 'Carport'}").id();
        String incoming = "From: Lis <" + lis
                + ">\r\nMessage-ID: <second@example.org>\r\nReferences: <first@example.org>\r\nSubject: Carport\r\n\r\nMay I?\r\n";
        String original = "/records/"
                + anna.sendFile(
                                "/records/from-email?case=" + onCase,
                                "a.eml",
                                incoming.getBytes(StandardCharsets.UTF_8))
                        .is(201)
                        .id();
        String reply =
                "/records/" + anna.post(original + "/replies", "{}").is(201).id();
        anna.patch(reply, "{html: '<p>Ja, på vilkår:</p><ol><li>Højst 2,5 m</li></ol><p>.</p>'}")
                .is(200);
        byte[] bytes = {0, '\n', '.', '\r', (byte) 0xFF};
        String chosen = anna.sendFile(reply + "/documents", "Kort ø.bin", bytes).id();
        anna.upload(reply, "internal.txt", "zqxinternal").is(201);
        anna.post(reply + "/notes", "{message: 'zqxnote'}").is(201);

        GreenMail server = startMailServer();
        try {
            String dispatch = send(reply, "{via: 'email', documents: ['" + chosen + "']}");
            ReceivedLetter received = ReceivedLetter.awaitTo(server, lis);
            assertThat(received.header("In-Reply-To")).isEqualTo("<second@example.org>");
            assertThat(received.header("References")).isEqualTo("<first@example.org> <second@example.org>");
            assertThat(received.text()).isEqualTo("Ja, på vilkår:\n1. Højst 2,5 m\n.");
            assertThat(received.files())
                    .containsOnlyKeys("Re Carport.pdf", "Kort ø.bin")
                    .containsEntry("Kort ø.bin", bytes);
            assertThat(Pdfs.pdfAFaults(received.files().get("Re Carport.pdf"))).isEmpty();
            awaitField(dispatch, "status", "sent");
            String copy = new String(
                    anna.get(dispatch + "/content").is(200).response().body(), StandardCharsets.UTF_8);
            assertThat(GreenMailUtil.getWholeMessage(received.mail()).strip())
                    .endsWith(copy.strip())
                    .doesNotContain("zqx");
            assertThat(anna.get(reply).text("status")).isEqualTo("closed");

            String answer = "From: " + lis + "\r\nIn-Reply-To: " + received.header("Message-ID")
                    + "\r\nSubject: Thanks\r\n\r\nThanks\r\n";
            String thanks = anna.sendFile("/records/from-email", "b.eml", answer.getBytes(StandardCharsets.UTF_8))
                    .id();
            assertThat(anna.get("/records/" + thanks + "/email")
                            .json()
                            .at("/suggestedCases/0/id")
                            .asText())
                    .isEqualTo(onCase);
        } finally {
            server.stop();
        }
    }

    @Test
    void namesSubjectsAndFileNamesAddNoHeaderAndNoRecipient() throws Exception {
        String injected = "\r\nBcc: spy@example.org\r\n\r\n";
        String record = anna.record(Client.JSON.writeValueAsString(Map.of(
                "title",
                "Permit" + injected,
                "text",
                "Hello",
                "correspondents",
                List.of(
                        Map.of("role", "recipient", "name", "Lis\" <spy@example.org>, \"x" + injected, "email", lis),
                        Map.of("role", "copy", "name", "Łukasz, <spy@example.org>", "email", "bo~@æble.example")))));
        anna.upload(record, "a.txt; x=y", "A").is(201);

        try (FaultyMailServer server = new FaultyMailServer(Portal.SMTP_PORT)) {
            awaitField(send(record, BY_EMAIL), "status", "sent");
            String raw = server.mails.stream()
                    .filter(mail -> mail.contains(lis))
                    .findFirst()
                    .orElseThrow();
            MimeMessage mail = GreenMailUtil.newMimeMessage(raw);
            assertThat(server.commands)
                    .contains("RCPT TO:<" + lis + ">", town.own("RCPT TO:<bo~@xn--ble-xla.example>"))
                    .noneMatch(command -> command.contains("spy"));
            assertThat(mail.getAllRecipients()).hasSize(2);
            assertThat(mail.getHeader("Bcc")).isNull();
            assertThat(mail.getSubject()).isEqualTo("Permit Bcc: spy@example.org");
            assertThat(new ReceivedLetter(mail).files()).containsKey("a.txt; x=y");
        }
    }

    @Test
    @Slow
    void aMailWaitsOutAnOutageAndARefusalReachesTheSendersInbox() throws Exception {
        String record = letter("");
        String dispatch = send(record, BY_EMAIL);
        assertThat(awaitField(dispatch, "problem", "unreachable").text("status"))
                .isEqualTo("queued");
        assertThat(anna.get("/work/for_others").each("kind")).containsExactly("mail_queued");

        try (FaultyMailServer server =
                new FaultyMailServer(Portal.SMTP_PORT).answer("RCPT TO:<" + lis, "451 Try later")) {
            assertThat(awaitField(dispatch, "problem", "deferred").text("status"))
                    .isEqualTo("queued");
            server.answer("RCPT TO:<" + lis, "550 No such user");
            assertThat(awaitField(dispatch, "status", "failed").text("serverAnswer"))
                    .isEqualTo("lis~@example.org: 550 No such user");
            assertThat(anna.get("/inbox").each("kind")).containsExactly("mail_failed");
            assertThat(anna.get(record + "/departures").total()).isZero();

            server.answer("RCPT TO:<" + lis, null).answer(FaultyMailServer.END, FaultyMailServer.HANG_UP);
            anna.post(dispatch + "/decision", "{decision: 'resend'}").is(200);
            awaitField(dispatch, "status", "unknown");
            assertThat(anna.get("/work/for_me").each("kind")).containsExactly("mail_to_decide");
            assertThat(anna.get(record + "/departures").each("certain")).containsExactly("false");
            anna.post(dispatch + "/decision", "{decision: 'cancel'}").refused(409, "step_not_open");
            assertThat(anna.post(dispatch + "/decision", "{decision: 'confirm'}")
                            .text("status"))
                    .isEqualTo("sent");
            assertThat(server.mails).filteredOn(mail -> mail.contains(lis)).hasSize(1);
        }
    }

    @Test
    void thePostGivesOnePdfToPrintAndAccessInformationShowsThatItLeft() {
        String record = letter(", level: 'all'");
        anna.sendFile(
                        record + "/documents",
                        "map.pdf",
                        anna.get(anna.record("{title: 'The map'}") + "/letter")
                                .response()
                                .body())
                .is(201);
        String figures = anna.upload(record, "figures.bin", "\0\1").id();
        Instant before = Instant.now();

        String dispatch = send(record, "{via: 'post'}");
        assertThat(anna.get(dispatch).json().get("documents").findValuesAsText("printSeparately"))
                .containsExactly("false", "true");
        assertThat(Pdfs.text(anna.get(dispatch + "/content").response().body()))
                .containsSubsequence("7 Birch Road", "You may build.", "The map");
        assertThat(town.as("carl").get(record + "/departures").body()).contains("Lis Ørum", "\"by\":\"anna~\"");

        anna.patch(record, "{status: 'open', level: 'involved', text: 'Changed', correspondents: []}")
                .is(200);
        anna.delete("/documents/" + figures).is(204);
        assertThat(anna.get(dispatch + "/content?document=" + figures).body()).isEqualTo("\0\1");
        anna.delete(record).refused(409, "was_sent");
        Client hanne = town.withRole("hanne", "auditor");
        assertThat(hanne.get(record + "/departures").body())
                .contains("\"via\":\"post\"")
                .doesNotContain("Lis");
        assertThat(hanne.get(record + "/departures?at=" + before).total()).isZero();
        hanne.get(dispatch + "/content").is(404);
    }

    @Test
    void badInputIsNamedBeforeAnythingHappens() {
        String record = anna.record("{title: 'Permit', restriction: ['unit:hr~']}");
        anna.post(record + "/dispatches", BY_EMAIL).refused(422, "no_recipient");
        anna.patch(
                        record,
                        "{correspondents: [{role: 'recipient', name: '王伟', address: 'Birch Road'}, {role: 'copy', name: 'Bo', email: 'bø@example.org', address: 'Ash Close'}]}")
                .is(200);
        assertThat(anna.post(record + "/dispatches", BY_EMAIL)
                        .refused(422, "no_address")
                        .text("detail"))
                .contains("王伟");
        anna.post(record + "/dispatches", "{via: 'post', documents: ['999999']}")
                .refused(422, "unknown_document");
        anna.post(record + "/dispatches", "{via: 'post'}").refused(409, "restricted_record");
        assertThat(anna.post(record + "/dispatches", "{via: 'post', confirmRestricted: true}")
                        .refused(409, "unprintable_text")
                        .text("detail"))
                .contains("王伟");
        assertThat(anna.get(record + "/letter").header("X-Unprintable-Words")).isEqualTo("1");

        String large = letter("");
        anna.sendFile(large + "/documents", "film.bin", new byte[19 << 20]).is(201);
        assertThat(anna.post(large + "/dispatches", BY_EMAIL)
                        .refused(422, "too_large_to_mail")
                        .text("detail"))
                .contains("film.bin", "25 MiB");
        assertThat(anna.get("/records?status=open").total()).isEqualTo(2);
        assertThat(anna.get(record + "/dispatches").total()).isZero();
        send(record, "{via: 'post', confirmRestricted: true, confirmUnprintable: true}");
    }

    @Test
    void whatHasChangedSinceTheCheckStepDoesNotLeave() {
        String record = letter("");
        String checked =
                anna.post(record + "/dispatches/plan", "{via: 'post'}").is(200).header("ETag");
        anna.patch(record, "{text: 'You may not build.'}").is(200);

        anna.with("If-Match", checked)
                .post(record + "/dispatches", "{via: 'post'}")
                .refused(412, "stale");
        town.admin().patch("/settings", "{approvalBeforeSending: 'on'}").is(200);
        anna.post(record + "/dispatches", "{via: 'post'}").refused(409, "approval_required");
    }
}

package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.common.Limits;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Mails;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.OutlookFile;
import org.kartotek.support.Scans;
import org.kartotek.support.Town;

@OnBothDatabases
class EmailsIT {
    private static final String HEADERS =
            "From: Mette <mette@tofteby.example>\r\nSubject: Form\r\nDate: 3 Mar 2026 10:15 +0100\r\n";
    private static final String MULTIPART = HEADERS + "Content-Type: multipart/mixed; boundary=part\r\n\r\n";

    private final Town town = new Town();
    private final Client anna = town.as("anna");

    @Test
    void theWordsInATableStayApartAndAreFound() {
        String html =
                "<table><tr><th>Name</th><td>Tofte</td></tr><tr><th>Plot</th><td>17</td><td>4</td></tr></table><p>Read\r\n  <a href=\"https://tofteby.example/plan/77\">the plan</a></p>";
        anna.post("/records", Map.of("title", "Typed", "html", html)).is(201);

        assertThat(send(HEADERS + "Content-Type: text/html; charset=utf-8\r\n\r\n" + html)
                        .is(201)
                        .text("text"))
                .endsWith("Name Tofte\nPlot 17 4\nRead the plan <https://tofteby.example/plan/77>");
        assertThat(anna.get("/records?q=tofte").each("title")).containsExactlyInAnyOrder("Typed", "Form");
    }

    @Test
    void aBlankPlainPartGivesWayToTheHtml() {
        assertThat(send(MULTIPART + part("plain", " \r\n") + part("html", "<div>Moved</div><div>to Friday</div>")
                                + "--part--")
                        .is(201)
                        .text("text"))
                .endsWith("Moved\nto Friday");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "html"})
    void manyLargeTextPartsAreStoredWithTheirBeginningAsText(String type) {
        String line = type.equals("html") ? "<span>quay</span>\r\n" : "the quay and ferry\r\n";
        String mail = MULTIPART + part(type, "Start " + line.repeat(100_000)).repeat(6) + "--part--";

        Answer made = send(mail).is(201);

        assertThat(made.text("text")).contains("Start").endsWith("…").hasSizeLessThanOrEqualTo(Limits.TEXT);
        assertThat(anna.get("/records/" + made.id() + "/documents").rows("name", "size"))
                .containsExactly("mail.eml " + mail.length());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            html-table              | Form                    | Plot 17 4                         |
            html-table              | Form                    | https://tofteby.example/plan/77   |
            blank-plain-part        | Blank plain             | The hearing is moved to Friday    |
            smime-opaque-signed     | Signed appeal           | We appeal the decision            | anke.pdf
            no-charset-utf8         | Nocharset               | Færgen går på søndag.             |
            latin1-label-cp1252     | Price                   | Gebyret er 40 € – se “vilkår”.    |
            raw-utf8-file-name      | Chart                   | x                                 | Søkort å.pdf
            split-subject           | Høring om færge         | x                                 |
            cc                      | Cc                      | Cc: Ole Vig <ole@vigcopy.example> |
            forwarded-as-attachment | Fwd: Original complaint | See the attached mail             | Original complaint.eml
            invite                  | Invite                  | Meeting                           | quaymeet.ics
            winmail                 | Offer                   | The offer is attached.            | tilbud.pdf
            exchange-sender         | Exchange sender         | From: Mette Tofte                 |
            bad-to                  | Semicolons              | Vig, Ole <ole@vig.example>        |
            unquoted-file-name      | Unquoted                | x                                 | Site plan 2.pdf
            charset-cp850           | Cp                      | Færgen                            |
            """)
    void aMailThatAMailProgramShowsIsTakenWhole(String name, String title, String text, String file)
            throws IOException {
        byte[] mail = Mails.named(name + ".eml");

        Answer made = anna.sendFile("/records/from-email", "mail.eml", mail).is(201);

        Answer documents = anna.get("/records/" + made.id() + "/documents");
        assertThat(made.text("title") + " " + made.text("date")).isEqualTo(title + " 2026-03-03");
        assertThat(anna.get("/records/" + made.id()).text("text"))
                .isEqualTo(made.text("text"))
                .contains(text);
        assertThat(documents.each("name"))
                .isEqualTo(Stream.concat(Stream.of("mail.eml"), Stream.ofNullable(file))
                        .toList());
        assertThat(anna.get("/documents/" + documents.each("id").getFirst() + "/content")
                        .response()
                        .body())
                .isEqualTo(mail);
    }

    @Test
    void copiesAndWhatIsInsideAttachedMailsAreFound() throws IOException {
        for (String name : List.of("cc", "forwarded-as-attachment", "winmail", "invite")) {
            anna.sendFile("/records/from-email", name + ".eml", Mails.named(name + ".eml"))
                    .is(201);
        }
        anna.sendFile(
                        "/records/from-email",
                        "a.msg",
                        new OutlookFile("Outer")
                                .attach(new OutlookFile("Inner").text(0x1000, "quaynested"))
                                .bytes())
                .is(201);

        assertThat(anna.get("/records?q=vigcopy").each("title")).containsExactly("Cc");
        Map.of(
                        "quayinnerpdf",
                        "Original complaint.eml",
                        "quaytnef",
                        "tilbud.pdf",
                        "quaymeet",
                        "quaymeet.ics",
                        "quaynested",
                        "Inner.msg")
                .forEach((word, file) -> await(word)
                        .atMost(Duration.ofMinutes(1))
                        .until(
                                () -> anna.get("/records?q=" + word)
                                        .json()
                                        .at("/items/0/foundIn/name")
                                        .asText(),
                                file::equals));
    }

    @Test
    void aMailsOwnImagesAreShownAndNothingElseLoadsOrRuns() throws IOException {
        String html =
                "<style>@import 'https://x.example/a'</style><table background='https://x.example/b'><tr><td>A<td onclick='run()'>B</table>"
                        + "<img src='cid:Logo@a' alt='Logo'><img src='https://x.example/c'><img src='/records/download?id=1&inline=true'>"
                        + "<img src='cid:0'><a href='javascript:run()'>one</a><a href='/sign-out'>two</a><form action='https://x.example/d'><input></form></div></div>";
        Answer made = send(MULTIPART + part("html", html)
                        + "--part\r\nContent-Type: image/png\r\nContent-ID: <logo@a>\r\n"
                        + "Content-Transfer-Encoding: base64\r\n\r\n"
                        + Base64.getMimeEncoder().encodeToString(Scans.image()) + "\r\n--part--")
                .is(201);
        String record = "/records/" + made.id();

        String logo = anna.get(record + "/documents").each("id").getLast();
        assertThat(Jsoup.parse(made.text("html")).select("[src]").eachAttr("src"))
                .containsExactly("/records/download?id=" + logo + "&inline=true");
        assertThat(made.text("html"))
                .contains("<td>A</td><td>B</td>")
                .doesNotContain("x.example", "run()", "href", "<form");
        assertThat(made.json().get("warnings").findValuesAsText("code")).containsExactly("outside_images");
        assertThat(anna.patch(record, Map.of("title", "Sent back", "html", made.text("html")))
                        .is(200)
                        .text("html"))
                .isEqualTo(made.text("html"));
    }

    @Test
    void aNumberedListKeepsItsNumbers() {
        assertThat(send(HEADERS + "Content-Type: text/html\r\n\r\n<ol start=5 type=a><li>Yes<li value=9>No</ol>")
                        .is(201)
                        .text("html"))
                .contains("<ol start=\"5\" type=\"a\">", "<li value=\"9\">");
    }

    @Test
    void aSignatureIsNeverCalledChecked() throws IOException {
        String id = anna.sendFile("/records/from-email", "a.eml", Mails.named("smime-opaque-signed.eml"))
                .id();

        assertThat(anna.get("/records/" + id + "/email").json().get("warnings").findValuesAsText("text"))
                .containsExactly("The e-mail has a digital signature. Kartotek has not checked it.");
    }

    @Test
    void aMailGoesOnACaseOnlyWhenTheUserPutsItThere() {
        Answer hidden = town.as("carl").post("/cases", "{title: 'Hidden'}").is(201);
        Answer open = anna.post("/cases", "{title: 'Fence'}").is(201);
        Answer named = anna.post("/cases", "{title: 'Hedge'}").is(201);
        byte[] first = ("Message-ID: <1@tofteby.example>\r\n" + HEADERS + "\r\nx").getBytes(StandardCharsets.UTF_8);
        town.as("carl")
                .sendFile("/records/from-email?case=" + hidden.id(), "a.eml", first)
                .is(201);
        anna.sendFile("/records/from-email?case=" + hidden.id(), "a.eml", first).refused(404, "not_found");
        assertThat(anna.sendFile("/records/from-email?case=" + open.id(), "a.eml", first)
                        .is(201)
                        .text("case"))
                .isEqualTo(open.id());

        Answer reply = send("In-Reply-To: <1@tofteby.example>\r\n" + HEADERS + "\r\nAbout case no.:"
                        + named.text("number") + ", and " + hidden.text("number"))
                .is(201);

        String record = "/records/" + reply.id();
        assertThat(reply.text("case")).isNull();
        assertThat(suggested(anna, record)).containsExactly("Fence reply", "Hedge number");
        anna.share(record, "send", "user:dina~");
        assertThat(suggested(town.as("dina"), record)).isEmpty();
        anna.patch(record, Map.of("case", open.id())).is(200);
        assertThat(suggested(anna, record)).isEmpty();
    }

    @Test
    void aMailPastALimitIsRefusedWithTheLimit() {
        assertThat(send(MULTIPART + part("plain", "x").repeat(100_000))
                        .refused(422, "unreadable_file")
                        .text("detail"))
                .contains("1,000 parts");
        assertThat(send(HEADERS + "X-Filler: x\r\n".repeat(800_000))
                        .refused(413, "too_large")
                        .text("detail"))
                .contains("8 MiB");
        assertThat(anna.get("/records").total()).isZero();
    }

    @Test
    void aMutatedMailIsTakenOrRefused() throws IOException {
        List<Integer> statuses = new ArrayList<>();
        for (byte[] mail : Mails.mutated(16, 64)) {
            statuses.add(anna.sendFile("/records/from-email", "mail.eml", mail).status());
        }

        assertThat(statuses)
                .isSubsetOf(201, 422)
                .filteredOn(status -> status == 201)
                .hasSizeGreaterThan(50);
    }

    private static List<String> suggested(Client user, String record) {
        return user.get(record + "/email")
                .is(200)
                .json()
                .get("suggestedCases")
                .valueStream()
                .map(found ->
                        found.get("title").asText() + " " + found.get("reason").asText())
                .toList();
    }

    private static String part(String type, String text) {
        return "--part\r\nContent-Type: text/" + type + "\r\n\r\n" + text + "\r\n";
    }

    private Answer send(String mail) {
        return anna.sendFile("/records/from-email", "mail.eml", mail.getBytes(StandardCharsets.UTF_8));
    }
}

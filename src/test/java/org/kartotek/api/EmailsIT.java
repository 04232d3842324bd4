package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.common.Limits;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class EmailsIT {
    private static final String HEADERS = "From: Mette <mette@tofteby.example>\r\nSubject: Form\r\n";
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

    @Test
    void partsThatWouldFillTheMemoryBeforeTheyAreReadAreRefused() {
        String filler = "X-Filler: x\r\n".repeat(3_000);

        assertThat(send(MULTIPART + part("plain", "x").repeat(100_000))
                        .refused(422, "unreadable_file")
                        .text("detail"))
                .contains("200 parts");
        send(MULTIPART + ("--part\r\n" + filler + "\r\nx\r\n").repeat(50)).refused(413, "too_large");
        send(MULTIPART + filler.repeat(50) + part("plain", "x")).refused(413, "too_large");
        assertThat(anna.get("/records").total()).isZero();
    }

    private static String part(String type, String text) {
        return "--part\r\nContent-Type: text/" + type + "\r\n\r\n" + text + "\r\n";
    }

    private Answer send(String mail) {
        return anna.sendFile("/records/from-email", "mail.eml", mail.getBytes(StandardCharsets.UTF_8));
    }
}

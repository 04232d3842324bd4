package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.OutlookFile;
import org.kartotek.support.Portal;
import org.kartotek.support.Scans;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;
import org.openqa.selenium.By;

@Slow
@ExtendWith({Chromium.class, Portal.class})
class MailAndSearchIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");

    @Test
    void aMailIsDroppedOnACaseAndItsReplyIsFiledAsSuggested(Browser browser, @TempDir Path folder) throws IOException {
        String onCase = anna.post("/cases", "{title: 'Jetty at Lindeby'}").id();
        Path first = Files.write(
                folder.resolve("first.msg"),
                new OutlookFile("Jetty")
                        .text(0x1035, "<1@tofteby.example>")
                        .text(0x1000, "May we?")
                        .bytes());
        Path reply = Files.writeString(
                folder.resolve("reply.eml"), """
                From: Mette Tofte <mette@tofteby.example>
                To: post@lindeby.example
                Cc: Ole Vig <ole@vig.example>
                Subject: Re: Jetty
                In-Reply-To: <1@tofteby.example>
                Content-Type: multipart/related; boundary=b

                --b
                Content-Type: text/html

                <p>Dear   Anna,</p><table><tr><th>Plot<th>Metres<tr><td>17<td>4</table>
                <p>See <a href="https://tofteby.example/plan">the plan</a>.&nbsp;<br>\tThanks</p><img src="cid:a" width="420" alt="Our letter"><img src="https://tofteby.example/logo.png">
                --b
                Content-Type: image/png
                Content-ID: <a>
                Content-Transfer-Encoding: base64

                """ + Base64.getMimeEncoder().encodeToString(Scans.image()) + "\n--b--\n");

        browser.signIn(town, "anna")
                .open("/cases/view?id=" + onCase)
                .attach("Drop e-mails or other files here to make records, or choose them", first)
                .shows("1 record", "The upload is complete.")
                .screenshot("case-with-mail");
        browser.open("/home")
                .attach("Drop e-mails or other files here to make records, or choose them", reply)
                .shows(
                        "It answers an e-mail on this case.",
                        "Cc: Ole Vig",
                        "would fetch from the internet are left out")
                .settled()
                .screenshot("mail");
        assertThat(browser.script(
                        "return [...document.querySelectorAll('.mail img')].map(image => image.naturalWidth)"))
                .isEqualTo(List.of(1400L));
        String record = browser.address().replace("/view?id=", "/");
        String html = anna.get(record).text("html");
        browser.press("Put it on this case").press("Save").shows("Jetty at Lindeby", "Your right");

        assertThat(anna.get(record).text("case")).isEqualTo(onCase);
        assertThat(anna.get(record).text("html"))
                .as("the editor leaves an untouched mail alone")
                .isEqualTo(html);
    }

    @Test
    void theSearchBoxFindsCasesAndRecordsAndSaysWhere(Browser browser) throws IOException {
        anna.post("/cases", "{title: 'Covering the quay'}").is(201);
        anna.record("{title: 'Cover'}");
        anna.sendFile(anna.record("{title: 'Application'}") + "/documents", "letter.pdf", Scans.pdf())
                .is(201);
        anna.post(anna.record("{title: 'Insurance'}") + "/notes", "{message: 'Is it covered?'}")
                .is(201);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> anna.get("/records?q=covering").total() == 1);

        browser.signIn(town, "anna")
                .fill("Search records and cases", "cover\n")
                .shows("3 records", "Covering the quay", "letter.pdf, page 1", "In a conversation or note")
                .screenshot("search");

        assertThat(browser.text("#records tbody tr:first-child .title")).isEqualTo("Cover");
        assertThat(browser.fetch("CSV").lines()).hasSize(4);
        browser.click(By.cssSelector("a.sort[href*='sort=title']"))
                .shows("3 records")
                .press("Show the best first");
        assertThat(browser.address()).contains("sort=relevance");
    }
}

package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Client;
import org.kartotek.support.OfficeFiles;
import org.kartotek.support.OutsideProgram;
import org.kartotek.support.Portal;
import org.kartotek.support.Scans;
import org.kartotek.support.Town;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** A case worker's day in the workspace. It runs in Chromium and in Firefox. */
abstract class MainFlows {

    final Town town = new Town();
    final Client anna = town.as("anna");

    @Test
    void anInboxIsReadAndAnsweredWithoutLeavingTheList(Browser browser) {
        Client carl = town.as("carl");
        List<String> records = IntStream.rangeClosed(1, 20)
                .mapToObj(number -> carl.record("{title: 'Item " + number + "', text: 'Words of " + number + ".'}"))
                .toList();
        records.forEach(record -> carl.share(record, "request", "user:anna~"));
        browser.screen().size(1366, 768);
        browser.signIn(town, "anna").shows("20 unread").script("window.samePage = true");
        assertThat(viewsByAnna()).as("records fetched ahead").isZero();

        browser.select("Item 20")
                .shows("Words of 20.", "19 unread", "Your right: Write access to documents")
                .screenshot("inbox-with-pane");
        assertThat(rowsInView(browser)).isGreaterThanOrEqualTo(15);
        browser.fill("Reply to Carl", "Half a thought").select("Item 19").shows("Words of 19.");
        for (int number = 18; number >= 1; number--) {
            browser.keys(number % 2 == 0 ? Keys.ARROW_DOWN : "j").shows("Words of " + number + ".");
        }

        assertThat(browser.shows("0 unread").script("return window.samePage")).isEqualTo(true);
        assertThat(viewsByAnna()).isEqualTo(20);
        assertThat(browser.select("Item 20").value("Reply to Carl")).isEqualTo("Half a thought");
        browser.press("Accept").shows("You have accepted the request.", "Half a thought", "Words of 20.");
        assertThat(browser.value("Reply to Carl")).isEmpty();
        assertThat(browser.address())
                .startsWith("/home?selected=" + records.getLast().replace("/records/", ""));

        browser.keys("s").screen().enterDialog();
        browser.pick("Share with", "Dina")
                .press("Continue")
                .shows("They get")
                .screen()
                .finishDialog("Share");
        browser.shows("Shared with Dina", "Words of 20.", "Item 19");
        assertThat(town.right("dina", records.getLast())).isEqualTo("read");
        browser.check("Close the reading pane").shows("My deadlines").back().shows("Words of 20.");
    }

    @Test
    void filesAreReadInPlaceAndAWordFileIsChangedAndReadAgain(Browser browser) throws IOException {
        OutsideProgram.SOFFICE.require();
        String record = anna.record("{title: 'Harbour plan'}");
        anna.sendFile(
                        record + "/documents",
                        "plan.pdf",
                        OfficeFiles.pdf("The first page", "A second page", "The slipway stays"))
                .is(201);
        anna.sendFile(record + "/documents", "reply.docx", OfficeFiles.word("Dear rowing club"))
                .is(201);
        anna.sendFile(record + "/documents", "map.png", Scans.image()).is(201);
        anna.upload(record, "mail.eml", "Subject: About the quay\r\nFrom: pia@example.org\r\n\r\nIt leaks")
                .is(201);
        anna.upload(record, "cut.pdf", "%PDF-1.4 and no more").is(201);
        browser.screen().size(1366, 768);
        browser.signIn(town, "anna").press("Records").select("Harbour plan").shows("The first page", "/ 3");

        browser.fill("Find in the file", "slipway").shows("1 / 1");
        await().pollInSameThread().until(() -> browser.value("Page"), "3"::equals);
        await().pollInSameThread().until(browser::address, address -> address.contains("filePage=3"));
        browser.reload().shows("The slipway stays");
        assertThat(browser.value("Page")).isEqualTo("3");
        browser.screenshot("pdf-in-pane")
                .press("mail.eml")
                .shows("About the quay", "From: pia@example.org", "It leaks");
        browser.press("map.png").visible(By.cssSelector(".viewer-content img"));
        browser.press("cut.pdf").shows("This file cannot be shown.");
        browser.press("reply.docx").shows("Dear rowing club").reload().shows("Dear rowing club");

        browser.press("Edit the file")
                .shows("Open in Word", "Open in LibreOffice")
                .screenshot("edit-link");
        String link = browser.value("Address for editing");
        assertThat(browser.visible(By.linkText("Open in Word")).getDomAttribute("href"))
                .isEqualTo("ms-word:ofe|u|" + link);
        new Client(Portal.address())
                .request("PUT", URI.create(link).getPath(), null, OfficeFiles.word("Dear sailing club"))
                .is(204);
        browser.script("dispatchEvent(new Event('focus'))");
        browser.shows("Dear sailing club");
    }

    @Test
    void aCaseIsMadeFilledAndItsRecordsAreCopiedAndEdited(Browser browser) {
        anna.post("/cases", "{title: 'Hedges', restriction: ['unit:hr~']}").is(201);
        browser.screen().size(1366, 768);
        browser.signIn(town, "anna").press("Cases").keys("n").shows("First record");
        browser.fill("Title", "The fence")
                .fill("Title of the first record", "Complaint")
                .fill("Text of the first record", "It is too high")
                .press("Save");
        browser.shows("has been created", "Complaint", "Timeline", "Created the case", "Anna responsible for 1");

        browser.script(
                "const files = new DataTransfer(); files.items.add(new File(['Two metres'], 'Measurements.txt')); document.querySelector('h1').dispatchEvent(new DragEvent('drop', {dataTransfer: files, bubbles: true, cancelable: true}))");
        browser.shows("2 records", "Two metres").screenshot("case-with-pane");

        browser.press("Move or copy").screen().enterDialog();
        browser.pick("Case", "Hedges")
                .tick("Copy")
                .press("Continue")
                .shows("Confirm and save")
                .screen()
                .finishDialog("Confirm and save");
        browser.shows("Copies made: 1.", "2 records");
        assertThat(anna.get("/records?q=measurements").total()).isEqualTo(2);

        browser.select("Complaint").shows("It is too high").keys(Keys.ENTER).shows("Who has access");
        browser.click(By.cssSelector("[data-field=deadline]"))
                .fill("Deadline", "31.02.2077")
                .press("Save details")
                .shows("There is a problem");
        browser.screenshot("details-in-place")
                .fill("Deadline", "1.3.2077")
                .press("Save details")
                .shows("The record has been saved.", "1 Mar 2077");
        browser.click(By.cssSelector(".menu [title='The fence']"))
                .shows("Deadlines", "1 Mar 2077", "Changed Deadline")
                .screenshot("case-overview");
    }

    private long viewsByAnna() {
        return town.admin().get("/audit?action=record_viewed&actor=anna~").total();
    }

    static long rowsInView(Browser browser) {
        return (Long) browser.script("""
                const list = document.querySelector('.list-side').getBoundingClientRect();
                return [...document.querySelectorAll('.dense tbody tr')].map(row => row.getBoundingClientRect())
                    .filter(row => row.top >= list.top && row.bottom <= Math.min(list.bottom, innerHeight)).length""");
    }
}

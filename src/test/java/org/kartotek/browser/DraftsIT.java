package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.common.Messages;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

@ExtendWith({Chromium.class, Portal.class})
class DraftsIT {
    private final Town town = new Town();

    @Test
    void aNewRecordOutlastsBackAndReloadAndIsSavedOnce(Browser anna) {
        anna.signIn(town, "anna")
                .press("New record")
                .fill("Title", "Harbour")
                .tick("All:")
                .pick("Access restricted to", "Hr")
                .write("A long text")
                .press("Cases")
                .back()
                .shows("has been put back", "A long text")
                .reload()
                .shows("has been put back", "A long text")
                .screenshot("draft-restored")
                .press("Save")
                .shows("has been created", "A long text", "Restricted")
                .back()
                .shows("Inbox")
                .open("/records/edit")
                .lacks("A long text", "put back");

        assertThat(anna.value("Title")).isEmpty();
        assertThat(town.as("anna").get("/records").rows("title", "level")).containsExactly("Harbour all");
    }

    @Test
    void aMessageOutlastsClosingItsDialogAndAReload(Browser anna) {
        anna.signIn(town, "anna")
                .openRecord(town.as("anna").record("{title: 'Plan'}"))
                .press("Share")
                .tick("Chat")
                .fill("Message", "Between us")
                .fill("Share with", "Din")
                .shows("Dina (It)")
                .keys(Keys.ESCAPE)
                .shows("Share this record")
                .keys(Keys.ESCAPE)
                .press("Share")
                .reload()
                .press("Share")
                .pick("Share with", "Dina")
                .press("Continue");

        assertThat(anna.text("#plan")).contains("Between us", "Chat");
    }

    @Test
    void theCheckStepOfARequestShowsItsDeadline(Browser anna) {
        anna.signIn(town, "anna")
                .openRecord(town.as("anna").record("{title: 'Plan'}"))
                .press("Share")
                .tick(Messages.text("channel.request.explained"))
                .pick("Share with", "Dina")
                .fill("Deadline", "31.03.2077")
                .press("Continue")
                .screenshot("request-check");

        assertThat(anna.text("#plan")).contains("Deadline", "2077");
    }

    @Test
    void anImportsRestrictionOutlastsAReload(Browser ida, @TempDir Path folder) throws IOException {
        town.withRole("ida", "administrator");
        ida.signIn(town, "ida")
                .open("/admin/import")
                .attach("File", Files.writeString(folder.resolve("journal.csv"), "title,unit,level\nStaff,Hr,all"))
                .press("Continue")
                .press("Dry run")
                .shows("Dry run finished")
                .fill("Value for blank cells of Access restricted to", "Hr")
                .reload()
                .shows("put back")
                .press("Import")
                .shows("1 created");

        assertThat(town.as("anna").get("/records").total()).isEqualTo(1);
        assertThat(town.as("dina").get("/records").total()).isZero();
    }

    @Test
    void aDraftGoesWithCancelDiscardAndSigningOut(Browser browser) {
        browser.signIn(town, "anna").press("New record").write("First").press("Cancel");
        browser.press("New record").lacks("First").write("Second").reload().shows("Second");
        browser.press("Discard it").lacks("Second").write("Third").reload().shows("Third");
        browser.press("Sign out");
        assertThat(browser.script("return JSON.stringify(sessionStorage)").toString())
                .doesNotContain("Third");

        browser.signIn(town, "anna").press("New record").write("Fourth").loseSession();
        browser.signIn(town, "bo").press("New record").lacks("Fourth");
    }

    @Test
    void repliesAndANoteOutlastEachOthersButtonsAndStayInTheirOwnBoxes(Browser bo) {
        String record = town.as("anna").record("{title: 'Plan', level: 'unit'}");
        town.as("anna").share(record, "chat", "user:bo~");
        bo.signIn(town, "bo").openRecord(record).fill("Reply to Anna", "For Anna alone");
        town.as("anna").share(record, "send", "user:dina~");
        town.as("dina").share(record, "chat", "user:bo~");

        bo.fill("A note that every reader sees", "First note").press("Add note").shows("put back");
        assertThat(bo.value("A note that every reader sees")).isEmpty();
        bo.fill("A note that every reader sees", "Second note")
                .fill("Reply to Dina", "For Dina")
                .click(By.xpath("//*[@aria-label='Reply to Dina']/..//button"))
                .shows("has been sent", "put back")
                .press("Close record")
                .shows("is closed", "put back");

        assertThat(
                        bo.script(
                                "return [...document.querySelectorAll('[data-draft] textarea')].map(box => box.value).filter(Boolean).join()"))
                .isEqualTo("For Anna alone,Second note");
        assertThat(town.as("dina").get(record + "/conversations").body())
                .contains("For Dina")
                .doesNotContain("For Anna alone");
    }
}

package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;
import org.openqa.selenium.Keys;

@Slow
@ExtendWith({Chromium.class, Portal.class})
class WorkingDayIT {
    private static final String DROP = "Drop files here, or choose them (up to 1 GiB each)";

    private final Town town = new Town();
    private final String record = town.as("anna").record("{title: 'Budget', level: 'unit'}");

    @Test
    void aRequestMakesItsRoundTrip(Browser anna, Browser dina) {
        dina.signIn(town, "dina").shows("0 unread");
        anna.signIn(town, "anna")
                .openRecord(record)
                .press("Share")
                .pick("Share with", "Dina")
                .tick("Request")
                .fill("Deadline", "31.01.2030")
                .fill("Message", "Check the totals")
                .press("Continue")
                .press("Share")
                .shows("By 31 Jan 2030");

        dina.press("Records")
                .open("/home")
                .shows("1 unread", "Anna made a request to you", "Request from Anna")
                .screenshot("home")
                .select("Budget")
                .press("Open")
                .press("Accept")
                .shows("You have accepted")
                .press("Answer")
                .shows("Message is missing")
                .fill("Reply to Anna", "They add up")
                .press("Answer")
                .shows("Your answer has been sent")
                .open("/home")
                .shows("0 unread")
                .lacks("Request from Anna");
        anna.open("/home")
                .shows("2 unread", "Dina answered the request")
                .select("Budget")
                .press("Open")
                .shows("They add up")
                .fill("A note that every reader sees", "Checked")
                .press("Add note")
                .screenshot("conversation")
                .press("Close request")
                .shows("The request is closed", "Checked")
                .press("Withdraw")
                .press("Withdraw")
                .shows("has been withdrawn");

        dina.open("/home").shows("0 unread").lacks("Budget");
    }

    @Test
    void aDocumentGoesThroughVersionsAndATakeOver(Browser anna, Browser bo, @TempDir Path folder) throws IOException {
        anna.signIn(town, "anna")
                .openRecord(record)
                .attach(
                        DROP,
                        Files.writeString(folder.resolve("other.txt"), "x"),
                        Files.writeString(folder.resolve("plan.txt"), "first"))
                .shows("The upload is complete", "other.txt")
                .press("Versions")
                .press("Check out")
                .shows("checked out to you");

        bo.signIn(town, "bo")
                .openRecord(record)
                .shows("Checked out by Anna")
                .press("Versions")
                .lacks("Drop a new version")
                .press("Take over")
                .screenshot("take-over")
                .press("Yes, go ahead")
                .shows("Checked out by Bo");
        anna.attach("Drop a new version here, or choose it", Files.writeString(folder.resolve("late.txt"), "late"))
                .shows("Bo has checked this file out");
        bo.attach("Drop a new version here, or choose it", Files.writeString(folder.resolve("plan 2.txt"), "second"))
                .shows("The upload is complete", "plan 2.txt")
                .lacks("Checked out");

        assertThat(anna.open(anna.address()).fetch("Download")).isEqualTo("second");
        assertThat(anna.press("Restore")
                        .shows("now the latest")
                        .screenshot("versions")
                        .fetch("Download"))
                .isEqualTo("first");
        anna.openRecord(record)
                .press("Close record")
                .shows("frozen")
                .lacks("Drop files")
                .press("Reopen record")
                .shows("Drop files");
    }

    @Test
    void aLeaverNamesADeputyAndHandsOver(Browser anna, Browser dina) {
        town.as("anna").record("{title: 'Staff matter', restriction: ['group:staff-matters~']}");
        dina.signIn(town, "dina");

        anna.signIn(town, "anna")
                .press("My settings")
                .press("Deputies")
                .pick("Deputy", "Dina")
                .press("Save")
                .shows("1 person gains")
                .press("Confirm and save")
                .shows("Acting now")
                .screenshot("deputies");
        dina.openRecord(record)
                .shows("Full write access")
                .press("Access information")
                .shows("deputy for Anna");
        anna.press("Remove")
                .shows("no longer deputy")
                .press("Handover")
                .pick("Successor", "Dina")
                .press("Continue")
                .shows("To be handed over: 1 record", "could not open these", "not covered")
                .screenshot("handover")
                .press("Confirm and save")
                .shows("Handed over: 1 record");

        dina.open("/home").shows("Anna allocated it to you", "Budget").lacks("Staff matter");
    }

    @Test
    void recordsAreFoundSavedChangedTogetherAndBinned(Browser anna) {
        town.as("carl").record("{title: 'IT', text: 'The budget for laptops', level: 'all'}");

        anna.signIn(town, "anna")
                .fill("Search records and cases", "budg*")
                .keys(Keys.ENTER)
                .shows("2 records")
                .screenshot("search");
        assertThat(anna.text("mark")).isEqualToIgnoringCase("budget");
        anna.press("Save this search")
                .fill("Name of this search", "Money")
                .press("Save search")
                .press("Money")
                .press("Change all 2 that match")
                .tick("Involved")
                .press("Continue")
                .shows("1 can be changed, and 1 will be skipped", "2 people lose")
                .screenshot("bulk")
                .press("Confirm and save")
                .shows("Saved: 1");
        assertThat(town.right("bo", record)).isEqualTo("none");
        anna.press("Records")
                .check("Select all on this page")
                .press("Change selected")
                .shows("Change 2 records");

        anna.openRecord(record)
                .press("Delete")
                .press("Yes, go ahead")
                .shows("is in the bin")
                .press("Restore")
                .shows("has been restored");
    }

    @Test
    void anExpiredSessionLosesNothingThatWasTyped(Browser anna) {
        anna.signIn(town, "anna")
                .press("New record")
                .fill("Title", "Kept")
                .write("Also kept")
                .tick("All:")
                .pick("Access restricted to", "Hr")
                .loseSession()
                .press("Save")
                .press("Sign in and go on")
                .shows("Username")
                .fill("Username", town.own("anna~"))
                .fill("Password", Town.PASSWORD)
                .press("Sign in")
                .shows("has been put back")
                .press("Save")
                .shows("has been created");

        assertThat(town.as("anna").get("/records?q=%22also+kept%22").rows("title", "level", "restricted"))
                .containsExactly("Kept all true");
    }

    @Test
    void aRecordIsWrittenByKeyboardAlone(Browser anna) {
        anna.signIn(town, "anna")
                .press("New record")
                .fill("Keywords", "keys")
                .write("Typed")
                .keys(Keys.TAB, Keys.ARROW_DOWN)
                .fill("Title", "Keys")
                .fill("Keywords", "keys")
                .keys(Keys.ENTER)
                .shows("has been created");

        assertThat(town.as("bo").get("/records?q=typed").each("level")).containsExactly("unit");
    }
}

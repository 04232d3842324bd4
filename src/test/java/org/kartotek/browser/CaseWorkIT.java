package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;

@Slow
@ExtendWith({Chromium.class, Portal.class})
class CaseWorkIT {
    private final Town town = new Town();

    @Test
    void aRecordIsCreatedSharedRestrictedAndLost(Browser anna, Browser dina) {
        anna.signIn(town, "anna")
                .press("New record")
                .fill("Title", "Harbour plan")
                .write("First draft")
                .press("Save")
                .shows("The record has been created", "First draft", "Your right: Full write access", "Involved");
        String record = anna.address();
        dina.signIn(town, "dina")
                .press("Records")
                .shows("0 records")
                .open(record)
                .shows("Not found");

        anna.press("Share")
                .pick("Share with", "Dina")
                .tick("Chat")
                .fill("Message", "Have a look")
                .screenshot("share-choose")
                .press("Continue")
                .shows("Write access to documents", "The level stays at Involved")
                .screenshot("share-check")
                .press("Share")
                .shows("Shared with 1", "Have a look");
        dina.open(record)
                .shows("Your right: Write access to documents")
                .lacks("Add a participant")
                .press("Edit document")
                .lacks("Access restricted to")
                .write(" and more")
                .press("Save")
                .shows("First draft and more");

        anna.open(record)
                .press("Edit")
                .pick("Access restricted to", "Staff-matters")
                .press("Save")
                .shows("1 person loses rights", "Dina")
                .screenshot("record-check")
                .press("Confirm and save")
                .shows("Restricted");
        dina.open(record)
                .shows("Not found")
                .lacks("Harbour")
                .press("Go to the start page")
                .shows("0 unread")
                .lacks("Harbour")
                .press("Records")
                .shows("0 records");
        anna.press("Access information")
                .shows("1 person")
                .pick("Explain a colleague's access", "Dina")
                .press("Show")
                .shows("Dina: No access", "not covered by \"Access restricted to\"");
    }

    @Test
    void anAdministratorsDefaultTakesEffectUnlessAUserHasTheirOwn(Browser browser) {
        browser.signInAsAdmin()
                .press("Defaults")
                .choose("Level of new records", "Unit")
                .press("Save")
                .shows("saved")
                .press("Sign out")
                .shows("You are signed out");

        browser.signIn(town, "anna")
                .press("New record")
                .fill("Title", "By default")
                .press("Save")
                .shows("created");
        browser.press("My settings")
                .choose("Level of new records", "All")
                .press("Save")
                .shows("saved");
        browser.press("Records")
                .press("New record")
                .fill("Title", "By choice")
                .press("Save")
                .shows("created");

        assertThat(town.as("bo").get("/records").rows("title", "level"))
                .containsExactly("By choice all", "By default unit");
    }

    @Test
    void anInvalidFormKeepsWhatWasTypedAndALockOutOffersAWayOn(Browser anna) {
        anna.signIn(town, "anna")
                .press("New record")
                .fill("Keywords", "kept")
                .write("Also kept")
                .pick("Access restricted to", "Project")
                .press("Save")
                .shows("Title is missing", "Also kept");
        assertThat(anna.value("Keywords")).isEqualTo("kept");

        anna.fill("Title", "Tender")
                .press("Save")
                .shows("This would lock Anna out")
                .screenshot("lock-out")
                .press("Add Anna and save")
                .shows("created", "Project, Anna");
    }

    @Test
    void theSecondOfTwoEditorsIsToldAndKeepsTheirText(Browser bo) {
        String record = town.as("anna").record("{title: 'First', level: 'unit'}");
        bo.signIn(town, "bo").openRecord(record).press("Edit").write("Bo's text");
        town.as("anna")
                .patch(record, "{title: 'Second', text: \"Anna's text\"}")
                .is(200);

        bo.press("Save").shows("Someone else saved", "Anna's text").screenshot("conflict");

        assertThat(bo.text(".ql-editor")).isEqualTo("Bo's text");
        assertThat(town.as("anna").get(record).text("text")).isEqualTo("Anna's text");
        bo.press("Save").shows("has been saved", "Second", "Bo's text");
    }

    @Test
    void aFormThatWasOpenedBeforeTheRightWasLostSavesNothing(Browser bo) {
        String record = town.as("anna").record("{title: 'First', level: 'unit'}");
        bo.signIn(town, "bo").openRecord(record).press("Edit").write("Too late");
        town.as("anna").patch(record, "{level: 'involved'}").is(200);

        bo.press("Save").shows("There is no such record", "Too late");
        town.admin().patch("/users/bo~", "{active: false}").is(200);
        bo.press("Save").shows("you have been signed out", "Too late", "Save");

        assertThat(town.as("anna").get(record).text("text")).isEmpty();
    }

    @Test
    void sharesAreAnnouncedChangedAndWithdrawn(Browser anna) {
        String record = town.as("anna").record("{title: 'Budget', restriction: ['unit:hr~']}");

        anna.signIn(town, "anna")
                .openRecord(record)
                .press("Add a manager")
                .pick("Share with", "Dina")
                .press("Continue")
                .shows("is outside")
                .press("Add Dina to the restriction and share")
                .choose("Right of Dina", "Read access")
                .shows("The right of Dina has been changed");
        assertThat(town.right("dina", record)).isEqualTo("read");
        anna.press("Withdraw")
                .shows("1 person loses rights")
                .screenshot("withdraw")
                .press("Withdraw")
                .shows("has been withdrawn");
        assertThat(town.right("dina", record)).isEqualTo("none");
        anna.press("Share")
                .pick("Share with", "Hr")
                .press("Continue")
                .shows("The level rises from Involved to Unit")
                .press("Share")
                .shows("The level is now Unit");

        anna.press("Edit")
                .pick("Responsible", "Bo")
                .tick("Involved")
                .press("Save")
                .press("Confirm and save")
                .shows("Your right: Write access to documents");
    }

    @Test
    void givingUpAccessEndsOnAPageThatSaysSo(Browser bo) {
        bo.signIn(town, "bo")
                .openRecord(town.as("anna").record("{title: 'Open', level: 'unit'}"))
                .press("Edit")
                .tick("Involved")
                .press("Save")
                .press("Confirm and save")
                .shows("you no longer have access", "0 records");
    }

    @Test
    void markupShowsAsTextEverywhere(Browser anna, @TempDir Path folder) throws IOException {
        String markup = "<img src=x onerror=alert(1)>#{1+1}";
        town.admin().patch("/users/bo~", Map.of("name", markup)).is(200);
        String record = "/records/"
                + town.as("anna")
                        .post("/records", Map.of("title", markup, "text", markup, "keywords", markup))
                        .id();

        anna.signIn(town, "anna")
                .press("Records")
                .shows(markup)
                .openRecord(record)
                .attach(
                        "Drop files here, or choose them (up to 1 GiB each)",
                        Files.writeString(folder.resolve("Blå & 'grøn' 会議.txt"), "x"))
                .shows("The upload is complete", "Blå & 'grøn' 会議.txt");
        town.as("anna").upload(record, markup, "x").is(201);
        anna.press("Share")
                .pick("Share with", "onerror")
                .fill("Message", markup)
                .press("Continue")
                .press("Share")
                .shows("Anna sent it to " + markup)
                .press("Remove")
                .shows("to open " + markup)
                .press("Yes, go ahead")
                .shows("Removed: " + markup)
                .press("Access information")
                .shows(markup);

        assertThat(anna.source()).doesNotContain("<img src=\"x\"");
    }

    @Test
    void aCaseIsCreatedFilledRestrictedAndClosed(Browser anna) {
        anna.signIn(town, "anna")
                .openRecord(town.as("anna").record("{title: 'Complaint', level: 'all'}"))
                .press("Create a case from this record")
                .press("Save")
                .shows("-1 has been created", "1 record");
        String caseWindow = anna.address();
        town.as("dina")
                .record("{title: 'Reply', level: 'all', case: '" + caseWindow.split("=")[1] + "'}");
        anna.press("Records")
                .press("New record")
                .fill("Title", "Note")
                .pick("Case", "Compl")
                .press("Save")
                .shows("-1 Complaint");

        anna.open(caseWindow)
                .shows("3 records")
                .press("Edit")
                .pick("Limited access", "Hr")
                .press("Save")
                .shows("Check before you save", "Dina: 1 record")
                .screenshot("case-check")
                .press("Confirm and save");
        anna.shows("has been saved")
                .press("Close case")
                .shows("The case is closed")
                .lacks("Add a record")
                .press("Reopen case")
                .shows("Add a record");

        assertThat(town.as("dina").get("/records").total()).isZero();
    }

    @Test
    void aFilteredSortedListHasAnAddress(Browser anna) {
        town.admin()
                .importFile(
                        "records?authority=town~&default.responsible=anna~",
                        "title,status\nOther,open\n"
                                + IntStream.rangeClosed(1, 30)
                                        .mapToObj(number -> "Permit " + number + ",closed\n")
                                        .collect(Collectors.joining()))
                .is(200);

        anna.signIn(town, "anna")
                .press("Records")
                .shows("31 records")
                .fill("Words", "permit")
                .press("Filters")
                .choose("Status", "Closed")
                .tick("Mine")
                .pick("Responsible", "Anna")
                .press("Search")
                .shows("30 records")
                .screenshot("filtered")
                .press("Title (sort by this)")
                .press("Next")
                .shows("Page 2 of 2");

        anna.open(anna.address()).shows("30 records", "Permit 26", "Permit 30").lacks("Permit 25");
        anna.open("/records/list?dateFrom=soon").shows("is not a date");
    }
}

package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;
import org.openqa.selenium.Keys;

@Slow
@ExtendWith({Chromium.class, Portal.class})
class ImportPageIT {
    private final Town town = new Town();

    @TempDir
    Path folder;

    @BeforeEach
    void addAnAdministrator() {
        town.withRole("ida", "administrator");
    }

    @Test
    void aFileIsMappedTriedCorrectedAndItsMappingRemembered(Browser ida) throws IOException {
        String file = "Journal 2024\nBetreff;level;Dato;Fortrolig\nFirst;unit;01.02.2024;\nSecond;secret;03.04.2024;\n";
        ida.signIn(town, "ida").press("Import").screenshot("import-start");
        assertThat(ida.fetch("CSV")).contains("externalId,title,text");
        upload(ida, "Records", file)
                .shows("UTF-8", "Betreff", "“Fortrolig” looks like a restriction")
                .press("Dry run")
                .shows("No column fills the field")
                .choose("Column for Title", "Betreff")
                .fill("Value for blank cells of Unit", "Hr")
                .press("Dry run")
                .shows("Does the day or the month come first?")
                .lacks("dateOrder")
                .screenshot("import-dates")
                .press("Day first")
                .shows("Nothing was stored", "1 problem", "“secret”")
                .isAccessible()
                .screenshot("import");
        assertThat(town.as("anna").get("/records").total()).isZero();

        assertThat(ida.submitted("Download the rows with problems")).contains("Line 4", "Second,secret");
        ida.tick("Skip rows").press("Import").shows("1 created");
        assertThat(town.as("anna").get("/records").rows("title", "date")).containsExactly("First 2024-02-01");

        upload(ida, "Records", file.replace("First", "Third")).shows("your choices from the last import");
        assertThat(List.of(ida.value("Column for Title"), ida.value("Value for blank cells of Unit")))
                .containsExactly("Betreff", "Hr");
    }

    @Test
    void aChangedOrganisationIsShownBeforeItApplies(Browser ida) throws IOException {
        String record = town.as("anna").record("{title: 'Staff', level: 'unit'}");

        upload(ida.signIn(town, "ida"), "Users", town.own("Login,Department\nbo~,It\ncarl~,Hr"))
                .press("Import")
                .shows("Nothing is stored yet", "1 person loses", "1 person gains")
                .screenshot("import-check");
        assertThat(town.right("bo", record)).isEqualTo("full_write");
        ida.press("Confirm and import").shows("2 updated", "finished");

        assertThat(List.of(town.right("bo", record), town.right("carl", record)))
                .containsExactly("none", "full_write");
    }

    @Test
    void anImportGoesOnBehindOtherPagesAndLeavesNothingIfCancelled(Browser ida) throws IOException {
        upload(ida.signIn(town, "ida"), "Records", "title,unit\n" + "Row,Hr\n".repeat(100_000))
                .press("Import")
                .shows("Importing journal.csv");

        ida.open("/admin/import")
                .shows("Importing journal.csv")
                .screenshot("import-running")
                .press("Cancel")
                .shows("was cancelled");

        assertThat(town.as("anna").get("/records").total()).isZero();
    }

    @Test
    void unitsComeInOnceAPlaceholderIsReadAsBlank(Browser ida) throws IOException {
        upload(
                        ida.signIn(town, "ida"),
                        "Units",
                        town.own("key,name,parent\nport~,Harbour,tech~\ntech~,Technical,top~\ntop~,Chief,XX"))
                .press("Import")
                .shows("3 problems", "“XX” is not known", "3 rows")
                .lacks("is below")
                .screenshot("import-units")
                .check("Parent unit: read XX as blank")
                .press("Import")
                .shows("3 created");

        assertThat(town.as("anna").get("/units").rows("key", "parent")).contains("top~ town~", "port~ tech~");
    }

    @Test
    void casesWaitForTheirUnknownStatusAndForAWordOnThoseNobodyCanOpen(Browser ida) throws IOException {
        upload(
                        ida.signIn(town, "ida"),
                        "Cases",
                        town.own("title,unit,status\nA,Hr,abgeschlossen\nB,Hr,Abgeschlossen\nC,Empty~,"))
                .tick("Create units")
                .press("Import")
                .shows("Say what the unknown values mean", "abgeschlossen (2 rows)")
                .lacks("value.status", "Confirm and import")
                .screenshot("import-values")
                .choose("Status: what abgeschlossen means", "Closed")
                .press("Import")
                .shows("nobody will be able to open: 1", "Confirm and import")
                .screenshot("import-unreachable");
        assertThat(town.as("anna").get("/cases").total()).isZero();

        ida.open(ida.address()).press("Confirm and import").shows("3 created").screenshot("import-stored");

        assertThat(town.as("anna").get("/cases").each("status")).containsExactly("closed", "closed");
    }

    @Test
    void twoFilesAreOpenSideBySideAndEachImportsItsOwn(Browser ida) throws IOException {
        String teams = upload(ida.signIn(town, "ida"), "Teams", town.own("key,name,members\ncrew~,Crew,Anna|Bo"))
                .address();
        String groups = upload(ida, "Security groups", town.own("key,name,members\nboard~,Board,Carl"))
                .address();
        ida.open("/admin/import").shows("Your open files").screenshot("import-open-files");

        ida.open(teams).press("Import").shows("1 created");
        ida.open(groups).press("Import").shows("1 created");

        assertThat(town.admin().get("/teams/crew~").json().get("members")).hasSize(2);
        assertThat(town.admin().get("/groups/board~").json().get("members")).hasSize(1);
    }

    @Test
    void aTabWhoseFileWasClosedElsewhereSaysSo(Browser ida) throws IOException {
        upload(ida.signIn(town, "ida"), "Records", "title,unit\nOne,Hr").submitted("Close the file");

        ida.press("Import")
                .shows("no longer open")
                .open("/admin/import?id=gone")
                .shows("no longer open");

        assertThat(town.as("anna").get("/records").total()).isZero();
    }

    @Test
    void enterImportsAndSendingTwiceImportsOnce(Browser ida) throws IOException {
        ida.signIn(town, "ida")
                .open("/admin/import")
                .tick("The file has no header")
                .attach("File", Files.writeString(folder.resolve("list.csv"), "2026-03-02;Quay\n2026-03-09;Fence"))
                .fill("Encoding", "UTF-8" + Keys.ENTER)
                .choose("Column for Title", "(B)")
                .fill("Value for blank cells of Unit", "Hr" + Keys.ENTER)
                .shows("2 created");
        upload(ida, "Records", "title,unit\nTwice,Hr").submitted("Import");
        await().until(() -> town.as("anna").get("/records").total() == 3);

        ida.press("Import").shows("1 created, 0 updated, 0 unchanged");

        assertThat(town.as("anna").get("/records").each("title")).containsExactlyInAnyOrder("Quay", "Fence", "Twice");
    }

    @Test
    void aPostThatIsNotMultipartIsToldThatTheFileIsMissing(Browser ida) {
        assertThat(ida.signIn(town, "ida").open("/admin/import").submitted("Continue"))
                .contains("File is missing");
    }

    @Test
    void aDanishPageNamesFieldsAndValuesInDanish(Browser ida) throws IOException {
        town.as("ida").patch("/users/ida~/settings", "{language: 'da'}").is(200);
        ida.signIn(town, "ida")
                .open("/admin/import")
                .attach(
                        "Fil",
                        Files.writeString(
                                folder.resolve("journal.csv"), "Betreff;Niveau;Status;Enhed\nEn;hemmelig;hviler;Hr"))
                .press("Fortsæt")
                .press("Prøvekørsel")
                .shows("feltet \"Titel\"")
                .choose("Kolonne for Titel", "Betreff")
                .press("Prøvekørsel")
                .shows("en af: Involveret", "hviler (1 række)")
                .lacks("involved", "value.")
                .screenshot("import-danish");
    }

    private Browser upload(Browser browser, String kind, String file) throws IOException {
        return browser.open("/admin/import")
                .choose("The file holds", kind)
                .attach("File", Files.writeString(folder.resolve("journal.csv"), file))
                .press("Continue");
    }
}

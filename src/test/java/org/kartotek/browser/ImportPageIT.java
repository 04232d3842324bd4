package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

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

    private Browser upload(Browser browser, String kind, String file) throws IOException {
        return browser.open("/admin/import")
                .choose("The file holds", kind)
                .attach("File", Files.writeString(folder.resolve("journal.csv"), file))
                .press("Continue");
    }
}

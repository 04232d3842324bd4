package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;
import org.openqa.selenium.Keys;

/** Typing numbers into the review pages, and changing many cases at once. */
@Slow
@ExtendWith({Chromium.class, Portal.class})
class NumbersAndCasesIT {
    private final Town town = new Town();

    @Test
    void aMistypedNumberIsRefusedAtItsFieldAndKept(Browser hanne) {
        town.withRole("hanne", "auditor");
        String own = town.annasRecord("{title: 'Plan'}");
        String foreign = town.as("gus").post("/records", "{title: 'County'}").id();
        String number = town.as("anna").post("/cases", "{title: 'Case'}").text("number");
        hanne.signIn(town, "hanne");

        for (String page : List.of("/review/audit", "/review/reports")) {
            hanne.open(page);
            for (String typed : List.of("12a", "999999999", foreign)) {
                hanne.fill("Record number", typed).keys(Keys.ENTER).shows("“" + typed + "”");
                assertThat(hanne.text(".field-error")).isEqualTo(noSuchRecord(typed));
                assertThat(hanne.value("Record number")).isEqualTo(typed);
            }
            hanne.screenshot(page.replace("/review/", "mistyped-"));
        }
        hanne.fill("Record number", " " + own).keys(Keys.ENTER).shows("Access information");

        hanne.open("/review/reports").fill("Case number", "1999-1").keys(Keys.ENTER);
        assertThat(hanne.text(".field-error")).isEqualTo("There is no case with the number “1999-1”.");
        assertThat(hanne.value("Case number")).isEqualTo("1999-1");
        hanne.fill("Case number", number).keys(Keys.ENTER).shows("Who has access to case " + number);
    }

    @Test
    void recoveryNamesEveryFaultAtOnce(Browser ida) {
        town.withRole("ida", "administrator");
        String foreign = town.as("gus").post("/records", "{title: 'County'}").id();

        ida.signIn(town, "ida")
                .press("Recover a record")
                .fill("Record number", foreign)
                .keys(Keys.ENTER)
                .shows(noSuchRecord(foreign), "Responsible is missing", "Reason is missing")
                .screenshot("mistyped-recovery");

        assertThat(ida.value("Record number")).isEqualTo(foreign);
    }

    @Test
    void casesAreRecoveredAndClosedTogether(Browser ida, Browser bo) {
        Client administrator = town.withRole("ida", "administrator");
        administrator.put("/units/old~", "{name: 'Old', parent: 'town~'}").is(201);
        administrator
                .importFile(
                        "cases?default.unit=old~",
                        "title\n"
                                + IntStream.range(0, 60)
                                        .mapToObj(n -> "Permit " + n + "\n")
                                        .collect(Collectors.joining()))
                .is(200);

        ida.signIn(town, "ida")
                .press("Recover a record")
                .press("Find cases that nobody can open")
                .check("Select all on this page")
                .screenshot("unreachable-cases")
                .press("Recover selected")
                .shows("Recover 25 cases")
                .press("Cancel")
                .press("Recover all 60")
                .press("Continue")
                .shows("Responsible is missing", "Reason is missing")
                .pick("New responsible", "Bo")
                .fill("Reason", "The unit is gone")
                .press("Continue")
                .shows("Can be recovered: 60. Will be skipped: 0.")
                .screenshot("recover-cases");
        assertThat(town.as("bo").get("/cases").total()).isZero();
        ida.press("Confirm and save").shows("Recovered: 60");

        bo.signIn(town, "bo")
                .press("Cases")
                .screenshot("many-cases")
                .open("/cases/list?page=999")
                .shows("Permit 0")
                .lacks("Permit 59")
                .press("Change all 60 that match")
                .tick("Reopen them")
                .press("Continue")
                .tick("Close them")
                .press("Confirm and save")
                .shows("60 can be changed")
                .screenshot("close-cases");
        assertThat(town.as("bo").get("/cases?status=closed").total())
                .as("after a changed choice")
                .isZero();
        bo.press("Confirm and save").shows("Saved: 60");
        assertThat(town.as("bo").get("/cases?status=closed").total()).isEqualTo(60);
    }

    @Test
    void whoeverDeletesTheirLastRecordOnACaseIsTold(Browser anna) {
        String record = town.annasRecord("{title: 'Draft'}");
        String number = town.as("anna")
                .post("/cases", Map.of("title", "Case", "record", record))
                .text("number");

        anna.signIn(town, "anna")
                .openRecord("/records/" + record)
                .press("Delete")
                .press("Yes, go ahead")
                .shows("no other record on case " + number)
                .press("Restore")
                .shows("has been restored", number);
    }

    @Test
    void aCaseThatIsTypedForManyRecordsAndMatchesNoneIsRefusedAtItsField(Browser anna) {
        String record = town.annasRecord("{title: 'Plan'}");

        anna.signIn(town, "anna")
                .open("/records/bulk?id=" + record)
                .tick("Case")
                .fill("Case", "Nowhere")
                .press("Continue");

        assertThat(anna.text(".field-error")).contains("“Nowhere”");
    }

    private static String noSuchRecord(String typed) {
        return "There is no record with the number “" + typed + "”, or it belongs to another authority.";
    }
}

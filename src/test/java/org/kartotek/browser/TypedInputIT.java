package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.SlowOnDerby;
import org.kartotek.support.Town;
import org.openqa.selenium.Keys;

/** Names that are typed and not picked, dates that are slightly wrong, and values that deserve a word. */
@SlowOnDerby
@ExtendWith({Chromium.class, Portal.class})
class TypedInputIT {
    private final Town town = new Town();

    @Test
    void aTypedNameCountsIfItIsExactAndUniqueAndAllErrorsComeAtOnce(Browser anna) {
        town.admin().patch("/users/carl~", "{name: 'Kim Holm'}").is(200);
        town.admin().patch("/users/erik~", "{name: 'Kim Holm'}").is(200);
        String caseId = town.as("anna").post("/cases", "{title: 'The fence'}").id();

        anna.signIn(town, "anna")
                .press("New record")
                .tick("All:")
                .fill("Case", caseId)
                .fill("Access restricted to", "kim  holm")
                .fill("Deadline", "31.02.2027")
                .press("Save")
                .shows("Title is missing", "“31.02.2027” is not a date", "more than one “kim holm”", "no case that you")
                .screenshot("typed-errors");
        assertThat(anna.value("Case")).isEqualTo(caseId);
        assertThat(town.as("anna").get("/records").total()).isZero();

        anna.fill("Title", "Complaint")
                .fill("Deadline", "31.03.2027")
                .fill("Case", "the FENCE")
                .fill("Access restricted to", "")
                .keys(Keys.BACK_SPACE)
                .fill("Access restricted to", "Anna")
                .fill("Keywords", "wood")
                .keys(Keys.ENTER)
                .shows("has been created");
        Answer stored = town.as("anna").get(anna.address().replace("/view?id=", "/"));
        assertThat(stored.json().get("restriction").toString()).isEqualTo("[\"user:anna~\"]");
        assertThat(stored.text("case")).isEqualTo(caseId);
        assertThat(stored.text("deadline")).isEqualTo("2027-03-31");
        assertThat(town.as("dina").get("/records").total()).isZero();
    }

    @Test
    void aTypedResponsibleTakesTheRecordToTheirUnit(Browser anna) {
        String record = town.as("anna").record("{title: 'Plan'}");

        anna.signIn(town, "anna")
                .openRecord(record)
                .press("Edit")
                .fill("Responsible", "Dina")
                .press("Save")
                .press("Confirm and save")
                .shows("has been saved");

        assertThat(town.as("dina").get(record).text("unit")).isEqualTo("it~");
    }

    @Test
    void aDateFollowsTheLanguageAndAWrongOneErasesNothing(Browser anna) {
        String record = town.as("anna").record("{title: 'Plan', deadline: '2030-04-03'}");

        anna.signIn(town, "anna").openRecord(record).press("Edit");
        assertThat(anna.value("Deadline")).isEqualTo("03/04/2030");
        anna.fill("Deadline", "31/02").press("Save").shows("“31/02” is not a date");
        assertThat(town.as("anna").get(record).text("deadline")).isEqualTo("2030-04-03");

        anna.script("""
                const calendar = document.querySelector("[id$=deadline] ~ [type=date]");
                calendar.value = "2020-03-01";
                calendar.dispatchEvent(new Event("change", {bubbles: true}));""");
        anna.press("Save").shows("has been saved", "The deadline, 1 March 2020, has already passed");

        town.as("anna").patch("/users/anna~/settings", Map.of("language", "da")).is(200);
        anna.press("Edit");
        assertThat(anna.value("Frist")).isEqualTo("01.03.2020");
        anna.open("/records/list").press("Filtre").shows("Niveau").screenshot("typed-danish-list");
        assertThat(anna.text("[id='filter:level']").lines().map(String::strip).filter(line -> !line.isEmpty()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aConflictNamesValuesAsThePageDoes(Browser bo) {
        String record = town.as("anna").record("{title: 'Plan', level: 'unit'}");
        bo.signIn(town, "bo").openRecord(record).press("Edit").fill("Title", "Bo's plan");
        town.as("anna")
                .patch(record, "{level: 'all', restriction: ['unit:hr~'], deadline: '2030-04-03'}")
                .is(200);

        bo.press("Save").shows("Level: they changed it to “All”", "“Hr”", "“3 April 2030”");
    }

    @Test
    void aCampaignTakesOnlyRecordsThatExistAndItsRequestEndsWithIt(Browser hanne) {
        Client auditor = town.withRole("hanne", "auditor");
        String id = town.annasRecord("{title: 'Plan'}");
        town.as("anna").share("/records/" + id, "send", "user:dina~");

        hanne.signIn(town, "hanne")
                .open("/review/start")
                .fill("Record numbers", id + " 999999999")
                .keys(Keys.ENTER)
                .shows("Name is missing", "no record with the number “999999999”")
                .fill("Name", "Spring")
                .fill("Record numbers", id)
                .keys(Keys.ENTER)
                .shows("has started");
        assertThat(town.as("anna").get("/notices").each("topic")).containsExactly("review");

        auditor.post("/campaigns/" + auditor.get("/campaigns").each("id").getFirst() + "/close", "{}")
                .is(200);
        assertThat(town.as("anna").get("/notices").total()).isZero();
    }

    @Test
    void anAuthorityIsChosenAndAMemberFromAnotherIsNamed(Browser admin) {
        admin.signInAsAdmin()
                .open("/admin/set?kind=team")
                .fill("Members", town.own("anna~"))
                .fill("Name", "Crew")
                .fill("Key", town.own("crew~"))
                .keys(Keys.ENTER)
                .shows("Authority is missing")
                .chooseValue("Authority", town.own("county~"))
                .press("Save")
                .shows("“Anna (Hr)” is not known");
    }

    @Test
    void aLastDayIsShownAsItWasTypedAndAnErrorPageFollowsTheUsersLanguage(Browser anna) {
        anna.signIn(town, "anna")
                .open("/settings/deputies")
                .fill("Deputy", "Bo")
                .fill("Until", "31.03.2077")
                .keys(Keys.ENTER)
                .shows("– 31 Mar 2077");

        town.as("anna").patch("/users/anna~/settings", Map.of("language", "da")).is(200);
        anna.open("/records/view?id=999999999").shows("Ikke fundet");
    }

    @Test
    void aDefaultRightAboveItsMaximumIsRefused(Browser admin) {
        admin.signInAsAdmin()
                .press("Defaults")
                .choose("Highest right of a supplementary case manager", "Read access")
                .press("Save")
                .shows("cannot be \"Full write access\"");

        assertThat(town.admin().get("/settings").text("supplementaryRightMax")).isEqualTo("full_write");
    }

    @Test
    void aNewUsersPasswordOutlastsAnotherFieldsError(Browser admin) {
        town.withRole("ida", "administrator");

        admin.signIn(town, "ida")
                .open("/admin/user")
                .fill("Username", "New One")
                .fill("E-mail", "nowhere")
                .fill("Password", Town.STRONG_PASSWORD)
                .tick("Must be changed")
                .press("Save")
                .shows("Username must be", "Name is missing", "is not an address", "Choose at least one unit")
                .fill("Username", town.own("kim~"))
                .fill("Name", "Kim")
                .fill("E-mail", "")
                .pick("Primary unit", "Hr")
                .press("Save")
                .shows("Kim has been saved")
                .lacks("no password");

        town.as("kim", Town.STRONG_PASSWORD).get("/records").is(200);
    }
}

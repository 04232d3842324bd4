package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Portal;
import org.kartotek.support.SecondPerson;
import org.kartotek.support.Town;
import org.openqa.selenium.By;

@ExtendWith({Chromium.class, Portal.class})
class AccessPagesIT {
    private final Town town = new Town();

    @Test
    void aColleagueAsksFromThePageNotFoundAndGetsAccessForATime(Browser browser) {
        String id = town.annasRecord("{title: 'Budget'}");
        browser.signIn(town, "dina")
                .open("/records/view?id=" + id)
                .screenshot("not-found")
                .press("Ask for access");
        assertThat(browser.value("Record number")).isEqualTo(id);
        browser.fill("Reason", "For the <annual> report")
                .press("Send the request")
                .shows("If there is a record " + id);

        browser.loseSession()
                .signIn(town, "anna")
                .shows("Dina asked for access")
                .select("Budget")
                .shows("For the <annual> report")
                .screenshot("request-in-the-inbox");
        browser.open("/records/requests")
                .click(By.partialLinkText("Grant or decline"))
                .fill("End", "31.03.2077")
                .screenshot("request");
        browser.press("Continue")
                .shows("until 31 Mar 2077")
                .press("Grant")
                .shows("Shared with Dina", "until 31 Mar 2077")
                .screenshot("share-with-an-end");
        browser.open("/records/access?id=" + id).shows("until 31 Mar 2077");

        browser.loseSession()
                .signIn(town, "dina")
                .open("/records/view?id=" + id)
                .shows("You have access until 31 Mar 2077", "Ask for more time")
                .screenshot("own-end");
    }

    @Test
    void anAdministratorsChangeWaitsAndTheAuditorIsShownItAgainIfItChanges(Browser browser) {
        town.withRole("ida", "administrator");
        town.annasRecord("{title: 'Marker', level: 'unit'}");
        try (SecondPerson required = new SecondPerson(town.admin(), town.withRole("hanne", "auditor"))) {
            browser.signIn(town, "ida")
                    .open(town.own("/admin/user?username=ida~"))
                    .pick("Other units", "Hr")
                    .press("Save")
                    .click(By.id("form:save"));
            browser.shows("It waits for a second person", "someone else must decide")
                    .screenshot("change-held");
            assertThat(town.as("ida").get("/records").total()).isZero();

            String id = required.confirmer().get("/pending-changes").each("id").getLast();
            browser.loseSession()
                    .signIn(town, "hanne")
                    .shows("waits for a second person")
                    .open("/admin/pending-change?id=" + id)
                    .shows("1 record")
                    .lacks("Marker");
            town.annasRecord("{title: 'Marker', level: 'unit'}");
            browser.press("Confirm the change")
                    .shows("The effect changed", "2 records")
                    .screenshot("change-to-confirm")
                    .press("Confirm the change")
                    .shows("Confirmed and made");
            assertThat(town.as("ida").get("/records").total()).isEqualTo(2);
        }
    }
}

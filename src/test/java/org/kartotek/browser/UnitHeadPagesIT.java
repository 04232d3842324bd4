package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;
import org.openqa.selenium.By;

@Slow
@ExtendWith({Chromium.class, Portal.class})
class UnitHeadPagesIT {
    private final Town town = new Town();

    @Test
    void aHeadIsNamedAndFollowsAFindingToWhoCouldHaveSeenARecord(Browser browser) {
        Client anna = town.as("anna");
        String id = town.annasRecord("{title: 'Marker', restriction: ['unit:hr~', 'unit:it~']}");
        String caseId =
                anna.post("/cases", Map.of("title", "Marker", "record", id)).id();
        String share = anna.share("/records/" + id, "send", "user:carl~");
        town.as("carl").get("/records/" + id).is(200);
        anna.delete(share).is(204);
        town.withRole("ida", "administrator");

        browser.signIn(town, "ida")
                .open(town.own("/admin/unit?key=hr~"))
                .pick("Heads", "Erik")
                .screenshot("head-unit")
                .press("Save")
                .shows("saved");
        browser.loseSession()
                .signIn(town, "erik")
                .press("Findings")
                .shows("units that you head")
                .lacks("Empty teams")
                .fill("Many restricted records in a day", "1")
                .press("Show")
                .click(By.partialLinkText("Unusually many"))
                .shows("Restricted records that Carl opened")
                .isAccessible()
                .screenshot("head-findings")
                .press("See what they did")
                .shows("Carl", "Title hidden")
                .lacks("Check the chain", "Marker")
                .screenshot("head-trail")
                .press("Record " + id)
                .shows("Has opened it")
                .screenshot("head-access")
                .press("Access over a period")
                .fill("From", "1.3.2024")
                .press("Show")
                .shows("2 people", "Carl", "From 1 March 2024")
                .lacks("Marker")
                .isAccessible()
                .screenshot("period-record");
        assertThat(browser.fetch("PDF")).startsWith("%PDF");
        browser.open("/cases/access?id=" + caseId)
                .screenshot("head-case")
                .press("Access over a period")
                .fill("From", "2.3.2024")
                .fill("To", "1.3.2023")
                .press("Show")
                .shows("must not be later")
                .fill("To", "1.3.2074")
                .press("Show")
                .shows("2 people", "1 record")
                .screenshot("period-case");
        browser.open(town.own("/review/reach?party=user:carl~"))
                .press("Access over a period")
                .fill("From", "1.3.2024")
                .press("Show")
                .shows("1 record", "Title hidden")
                .screenshot("period-user");
        assertThat(browser.fetch("CSV")).contains("periods", "write_documents").doesNotContain("Marker");
        browser.press("Unit matrix")
                .shows("Hr")
                .press("Reports")
                .shows("units that you head")
                .press("Campaigns")
                .shows("New campaign");
    }
}

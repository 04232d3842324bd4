package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;

@Slow
@ExtendWith({Chromium.class, Portal.class})
class AccessReviewIT {
    private final Town town = new Town();
    private final String record = town.as("anna").record("{title: 'Marker'}");

    @BeforeEach
    void addAnAuditorAndShares() {
        town.withRole("hanne", "auditor");
        town.as("anna").share(record, "send", "user:carl~");
        town.as("anna").share(record, "chat", "user:dina~");
        town.as("carl").share(record, "note", "team:project~");
    }

    @Test
    void aCampaignRunsFromStartToEvidence(Browser hanne, Browser anna) {
        hanne.signIn(town, "hanne")
                .press("Campaigns")
                .press("New campaign")
                .pick("Units", "Hr")
                .tick("Send")
                .tick("Chat")
                .press("Start the campaign")
                .shows("Name is missing")
                .fill("Name", "Yearly review")
                .press("Start the campaign")
                .shows("0 of 2 settled", "Hr, by Send, Chat", "Title hidden")
                .lacks("Marker");

        String id = record.substring("/records/".length());
        anna.signIn(town, "anna")
                .shows("Hanne asks you to review")
                .press("Review them")
                .shows("2 shares wait", "Marker", "Never")
                .press("Keep selected")
                .shows("Tick at least one share")
                .check("Select record " + id + ", shared with Dina")
                .fill("Comment", "No longer needed")
                .press("Withdraw selected")
                .shows("1 person loses rights")
                .screenshot("review-check")
                .press("Confirm and withdraw")
                .shows("1 share has been withdrawn", "Dina still has access", "note to Project")
                .screenshot("review-done");
        anna.check("Select all on this page")
                .press("Keep selected")
                .shows("1 share has been kept", "Nothing waits for you");
        assertThat(town.right("dina", record)).isEqualTo("read");

        hanne.open(hanne.address())
                .shows("2 of 2 settled")
                .press("Close campaign")
                .press("Yes, go ahead")
                .shows("Evidence report", "Evidence hash", "No longer needed", "Dina still has access")
                .lacks("Marker", "Close campaign");
        assertThat(hanne.fetch("PDF")).startsWith("%PDF");
        assertThat(hanne.fetch("CSV")).contains("revoked", "No longer needed").doesNotContain("Marker");
    }

    @Test
    void anAuditorFollowsAccessFromTheMatrixToTheTimelineWithoutSeeingContent(Browser hanne) {
        town.as("carl").get(record).is(200);

        hanne.signIn(town, "hanne")
                .press("Unit matrix")
                .check("1 of the records of Hr can be read in It")
                .shows("Carl, Dina")
                .lacks("Marker")
                .press("Record " + record.substring("/records/".length()))
                .shows("4 people", "Once", "Chain of sharing", "Note from Carl")
                .lacks("Marker");
        String access = hanne.address();
        hanne.press("Timeline")
                .shows("Shared: Project", "No access → Read access")
                .lacks("Marker");
        hanne.open(access + "&at=2020-01-01T00:00")
                .shows("did not exist yet")
                .open(access + "&at=2999-01-01T00:00")
                .shows("is in the future");
        hanne.open(access)
                .press("Who did what")
                .shows("Viewed a record", "Title: hidden")
                .lacks("Marker")
                .press("Sample restricted views")
                .shows("0 entries")
                .press("Check the chain")
                .shows("The chain is intact");
        hanne.press("Reports")
                .pick("User, unit, team or group", "Dina")
                .press("Show what they reach")
                .shows("Everything that Dina can reach", "1 record")
                .lacks("Marker");
        hanne.open(town.own("/review/compare?party=unit:it~&from=2020-01-01T00:00"))
                .shows("No access → Write access to documents")
                .lacks("Marker");
    }

    @Test
    void aFindingLeadsToItsRemedy(Browser ida) {
        town.withRole("ida", "administrator");
        town.admin().patch("/users/anna~", "{active: false}").is(200);

        ida.signIn(town, "ida")
                .press("Findings")
                .shows("Its responsible, Anna, is deactivated")
                .lacks("Marker")
                .press("Recover the record")
                .pick("Responsible", "Erik")
                .fill("Reason", "Anna has left")
                .press("Recover")
                .shows("1 person gains rights")
                .press("Confirm and save")
                .shows("has been recovered");

        assertThat(town.right("erik", record)).isEqualTo("full_write");
    }

    @Test
    void othersSeeOnlyTheirOwnAccess(Browser erik) {
        erik.signIn(town, "erik").press("My access").shows("0 records").lacks("Findings");
        for (String page : List.of(
                "findings",
                "reports",
                "matrix",
                "cell",
                "compare",
                "campaigns",
                "campaign",
                "start",
                "audit",
                "chain",
                town.own("reach?party=user:anna~"))) {
            assertThat(erik.open("/review/" + page).text()).as(page).contains("needs the role Auditor");
        }
        erik.open(record.replace("/records/", "/records/timeline?id=")).shows("Not found");
    }
}

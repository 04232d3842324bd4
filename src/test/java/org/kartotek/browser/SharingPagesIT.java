package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;
import org.openqa.selenium.Keys;

@ExtendWith({Chromium.class, Portal.class})
class SharingPagesIT {
    private final Town town = new Town();
    private final Client owner = town.as("anna");
    private final String record = owner.record("{title: 'Plan', level: 'unit'}");

    @Test
    void theDialogNamesEveryFaultAtOnce(Browser anna) {
        anna.signIn(town, "anna").openRecord(record).press("Share").shows("Share with");
        anna.script("document.getElementById('share:message').value = arguments[0]", "x".repeat(10_001));

        anna.press("Continue").shows("Share with is missing", "10,001");
    }

    @Test
    void aParticipantReadsTheMessageInTheInboxAndOnTheRecord(Browser carl) {
        owner.post(record + "/shares", "{channel: 'participant', party: 'user:carl~', message: 'See page 2'}")
                .is(201);

        carl.signIn(town, "carl")
                .shows("See page 2")
                .screenshot("inbox-message")
                .select("Plan")
                .press("Open")
                .shows("Anna added Carl as a record participant", "See page 2")
                .screenshot("participant-message");
    }

    @Test
    void enterOnAReviewsTickBoxDecidesNothing(Browser anna) {
        // Bo has the same right by the level, so a withdrawal would have no check step.
        owner.share(record, "send", "user:bo~");
        town.withRole("hanne", "auditor")
                .post("/campaigns", "{name: 'Yearly', deadline: '2999-01-01'}")
                .is(201);

        anna.signIn(town, "anna")
                .press("Shares to review")
                .check("Select all on this page")
                .keys(Keys.ENTER)
                .screenshot("review-choice");
        assertThat(owner.get("/reviews").total()).isOne();

        anna.press("Withdraw selected").shows("1 share has been withdrawn");
    }
}

package org.kartotek.browser;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;

@ExtendWith(Chromium.class)
@OwnServers
class FirstStartIT {
    @Test
    void thePagesAloneLeadFromAnEmptyInstallationToACaseAndItsReview(Browser browser, @TempDir Path folder)
            throws IOException {
        try (Jar server = Jar.serve(folder, Map.of())) {
            String generated = server.printed("The user admin was created");

            browser.signIn(server.address(), "admin", "admin")
                    .shows("The username or password is wrong")
                    .lacks("fictional");
            changePassword(browser.signIn(server.address(), "admin", generated).open("/admin/users"), generated)
                    .shows("Set up Kartotek")
                    .screenshot("setup");
            browser.fill("Name", "Town")
                    .fill("Key", "town")
                    .press("Create the authority")
                    .fill("Name", "Legal")
                    .fill("Key", "legal")
                    .press("Add the unit")
                    .shows("Legal has been saved")
                    .fill("Name", "Audit")
                    .fill("Key", "audit")
                    .press("Continue to users")
                    .fill("Name", "Kim")
                    .fill("Username", "kim")
                    .pick("Unit", "Legal")
                    .fill("Password", "tidal oak lantern 4")
                    .press("Add the user")
                    .fill("Name", "Lee")
                    .fill("Username", "lee")
                    .pick("Unit", "Audit")
                    .fill("Password", "tidal oak lantern 4")
                    .tick("Auditor")
                    .tick("When I finish, require a second person")
                    .screenshot("setup-users")
                    .press("Finish")
                    .shows("3 users", "Sign out, and sign in as")
                    .screenshot("setup-done")
                    .open("/admin/user?username=lee")
                    .tick("Auditor")
                    .press("Save")
                    .shows("This would leave nobody to confirm")
                    .open("/admin/pending-changes")
                    .shows("have no effect until")
                    .press("Sign out");
            workACase(browser, server.address());
            reviewIt(browser, server.address());
        }
    }

    private static void workACase(Browser browser, URI portal) {
        changePassword(browser.signIn(portal, "kim", "tidal oak lantern 4"), "tidal oak lantern 4")
                .screenshot("first-home")
                .press("Cases")
                .press("New case")
                .fill("Title", "The fence")
                .press("Save")
                .screenshot("first-case")
                .press("Add a record")
                .fill("Title", "The complaint")
                .press("Save")
                .shows("Record 1", "The fence")
                .press("Share")
                .pick("Share with", "Lee")
                .tick("Request")
                .fill("Message", "Your view?")
                .press("Continue")
                .press("Share")
                .shows("Your view?")
                .press("Sign out");
        changePassword(browser.signIn(portal, "lee", "tidal oak lantern 4"), "tidal oak lantern 4")
                .select("The complaint")
                .fill("Reply to Kim", "It stands on the line.")
                .press("Answer")
                .shows("Answered")
                .screenshot("first-answer");
    }

    private static void reviewIt(Browser browser, URI portal) {
        browser.press("Campaigns")
                .press("New campaign")
                .fill("Name", "First review")
                .press("Start the campaign")
                .shows("0 of 1 settled")
                .screenshot("first-campaign")
                .press("Sign out");
        browser.signIn(portal, "kim", "quince over gravel 9")
                .press("Review them")
                .check("Select all on this page")
                .press("Withdraw selected")
                .press("Confirm and withdraw")
                .shows("They no longer have access")
                .press("Sign out");
        browser.signIn(portal, "lee", "quince over gravel 9")
                .lacks("The complaint")
                .press("Campaigns")
                .press("First review")
                .press("Close campaign")
                .press("Yes, go ahead")
                .shows("Evidence report", "1 of 1 settled")
                .lacks("The complaint");
    }

    private static Browser changePassword(Browser browser, String current) {
        return browser.shows("Choose a password of your own")
                .fill("Current password", current)
                .fill("New password", "quince over gravel 9")
                .fill("New password again", "quince over gravel 9")
                .press("Change password");
    }
}

package org.kartotek.browser;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Jar;

@ExtendWith(Chromium.class)
class FirstStartIT {
    @Test
    void anEmptyInstallationLeadsItsAdministratorToTheFirstRecord(Browser browser, @TempDir Path folder)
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
                    .press("Continue to users")
                    .fill("Name", "Kim")
                    .fill("Username", "kim")
                    .choose("Unit", "Legal")
                    .fill("Password", "first-password")
                    .press("Add the user")
                    .press("Finish")
                    .shows("2 users")
                    .press("Sign out");

            changePassword(browser.signIn(server.address(), "kim", "first-password"), "first-password")
                    .press("New record")
                    .fill("Title", "The first")
                    .press("Save")
                    .shows("Record 1");
        }
    }

    private static Browser changePassword(Browser browser, String current) {
        return browser.shows("Choose a password of your own")
                .fill("Current password", current)
                .fill("New password", "a-new-password")
                .fill("New password again", "a-new-password")
                .press("Change password");
    }
}

package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

@ExtendWith({Chromium.class, Portal.class})
class OperationPagesIT {
    private final Town town = new Town();

    @Test
    void aTokenIsMadeShownOnceAndRevoked(Browser anna) {
        anna.signIn(town, "anna")
                .press("My settings")
                .press("API tokens")
                .fill("Name", "Scanner")
                .press("Create a token")
                .shows("Copy it now")
                .screenshot("tokens");
        String secret = anna.text("#secret");
        Client scanner = new Client(Portal.address()).with("Authorization", "Bearer " + secret);
        scanner.get("/records").is(200);

        anna.open("/settings/tokens")
                .shows("Scanner")
                .lacks(secret)
                .press("Revoke")
                .shows("has been revoked");

        scanner.get("/records").is(401);
    }

    @Test
    void anAdministratorMakesABackupAndLinksAnAccount(Browser admin) {
        admin.signInAsAdmin()
                .press("Backups")
                .press("Back up now")
                .shows("has been written", ".zip")
                .screenshot("backups");

        admin.open(town.own("/admin/user?username=bo~"))
                .fill("Subject at the identity provider", town.own("bo-there~"))
                .press("Save the link")
                .shows("has been saved");

        assertThat(town.admin().get("/users/bo~/identity").text("subject")).isEqualTo("bo-there~");
    }
}

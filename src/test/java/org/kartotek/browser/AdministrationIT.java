package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;

@Slow
@ExtendWith({Chromium.class, Portal.class})
class AdministrationIT {
    private final Town town = new Town();

    @BeforeEach
    void addAnAdministrator() {
        town.withRole("ida", "administrator");
    }

    @Test
    void unitsUsersAndGroupsAreEdited(Browser ida) {
        String record = town.as("anna").record("{title: 'Staff', level: 'unit'}");

        ida.signIn(town, "ida")
                .press("Units")
                .press("Add a unit here")
                .fill("Name", "Legal")
                .fill("Key", "Not a key")
                .press("Save")
                .shows("Key must be")
                .fill("Key", town.own("legal~"))
                .pick("Parent unit", "Town")
                .press("Save")
                .shows("Legal has been saved");
        ida.press("Users")
                .press("Anna")
                .pick("Primary unit", "Legal")
                .pick("Other units", "Payroll")
                .press("Save")
                .shows("Anna holds records in Hr")
                .screenshot("transfer")
                .tick("They follow")
                .press("Save")
                .shows("2 people lose rights")
                .screenshot("user-check")
                .press("Confirm and save")
                .shows("Legal, Payroll");
        ida.press("New user")
                .fill("Username", town.own("kim~"))
                .fill("Name", "Kim")
                .pick("Primary unit", "Legal")
                .fill("Password", Town.PASSWORD)
                .press("Save")
                .shows("too easy to guess")
                .fill("Password", Town.STRONG_PASSWORD)
                .tick("Must be changed")
                .press("Save")
                .shows("Kim has been saved");
        ida.press("Security groups")
                .press("Staff-matters")
                .pick("Members", "Kim")
                .press("Save")
                .shows("has been saved");
        ida.press("Users")
                .press("Bo")
                .fill("New password", "Sommer2027!")
                .press("Reset password")
                .shows("too easy to guess")
                .fill("New password", "reset-password")
                .press("Reset password")
                .shows("has been reset");

        assertThat(town.as("kim", Town.STRONG_PASSWORD).get(record).text("myRight"))
                .isEqualTo("full_write");
        assertThat(town.admin().get("/groups/staff-matters~").json().get("members"))
                .hasSize(3);
        ida.signIn(Portal.address(), town.own("bo~"), "reset-password")
                .shows("Choose a password of your own", "Ida has reset your password");
    }

    @Test
    void administrationIsNotAllowedToOthers(Browser anna) throws IOException {
        anna.signIn(town, "anna").lacks("Administration");
        try (Stream<Path> pages = Files.list(Path.of("webapp/admin"))) {
            assertThat(pages.toList())
                    .isNotEmpty()
                    .allSatisfy(page -> assertThat(
                                    anna.open("/admin/" + page.getFileName()).text())
                            .contains(
                                    "Not allowed",
                                    page.toString().contains("pending-change")
                                            ? "needs the role of administrator or auditor"
                                            : "needs the role Administrator"));
        }
    }
}

package org.kartotek.browser;

import java.time.LocalDate;
import java.util.List;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

/** The forms of signing in and of a user's own settings. The last of them end the user's sessions. */
record AccountForms(Town town) {
    List<FormUse> all() {
        LocalDate lastDay = LocalDate.now().plusMonths(1).withDayOfMonth(15);
        return List.of(
                new FormUse("preferences", "erik", "/settings/personal")
                        .after(page -> page.choose("Level of new records", "All"))
                        .send("Save")
                        .stores(() -> town.admin().get("/users/erik~/settings"), "\"defaultLevel\":\"all\""),
                new FormUse("a deputy", "erik", "/settings/deputies")
                        .type("Deputy", "Bo", "bo~")
                        .type("From", "15.03.2071", "2071-03-1")
                        .type("Until", "15/4/2072", "2072-04-1")
                        .send("Save")
                        .stores(() -> town.admin().get("/users/erik~/deputies")),
                new FormUse("removing a deputy", "erik", "/settings/deputies")
                        .send("Remove")
                        .shows("Bo is no longer deputy"),
                new FormUse("a token", "erik", this::tokensWithOneToRevoke)
                        .type("Name", "Payroll export")
                        .type("Until", lastDay.toString(), lastDay.toString().substring(0, 9))
                        .send("Create a token")
                        .stores(() -> town.as("erik").get("/users/erik~/tokens")),
                new FormUse("a handover", "erik", this::handoverOfOneRecord)
                        .type("Successor", "Carl", "user:carl~")
                        .send("Continue", "Confirm and save")
                        .stores(() -> town.as("erik").get("/records?q=Payslips")),
                new FormUse("dismissing a notice", "carl", "/home")
                        .after(page -> page.shows("has handed their records"))
                        .send("Dismiss")
                        .stores(() -> town.as("carl").get("/notices"), "\"total\":0"),
                new FormUse("a new password", "gus", "/settings/password")
                        .typeSecret("Current password", Town.PASSWORD)
                        .typeSecret("New password", "another-password")
                        .typeSecret("New password again", "another-password")
                        .send("Change password")
                        .stores(
                                () -> new Client(Portal.address())
                                        .signIn(town.own("gus~"), "another-password")
                                        .get("/units"),
                                "County"),
                new FormUse("signing out", "gus", "/home").send("Sign out").shows("You are signed out"),
                new FormUse("signing in", "", "/sign-in")
                        .type("Username", "fay~", "Fay")
                        .typeSecret("Password", Town.PASSWORD)
                        .send("Sign in")
                        .shows("Sign out"));
    }

    private String tokensWithOneToRevoke() {
        town.as("erik");
        return "/settings/tokens";
    }

    private String handoverOfOneRecord() {
        town.as("erik").record("{title: 'Payslips'}");
        return "/settings/handover";
    }
}

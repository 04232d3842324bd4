package org.kartotek.browser;

import java.util.List;
import org.kartotek.support.Authenticator;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

/** The forms of second factors and signed-in browsers. The last of them ends Dina's sessions. */
record SecondFactorForms(Town town) {
    List<FormUse> all() {
        FormUse app = new FormUse("an authenticator app", "dina", "/settings/second-factor?change=authenticator");
        FormUse code = new FormUse("signing in with a code", "", "/sign-in");
        return List.of(
                new FormUse("ending a session", "dina", this::securityWithAnotherBrowser)
                        .send("End session")
                        .shows("The browser has been signed out"),
                new FormUse("proof for a new factor", "dina", "/settings/second-factor?change=authenticator")
                        .typeSecret("Current password", Town.PASSWORD)
                        .send("Continue")
                        .shows("Scan this QR code"),
                app.after(page -> {
                            page.fill("Current password", Town.PASSWORD).press("Continue");
                            app.typeSecret(
                                    "Code", Authenticator.code(page.text("#key").replace(" ", ""), 0));
                        })
                        .type("Name", "Work phone")
                        .send("Add the app")
                        .stores(() -> town.admin().get("/users/dina~/second-factors")),
                code.after(page -> {
                            code.typeSecret(
                                    "Code",
                                    Authenticator.enrol(town.withRole("otto", "auditor"), "otto~")
                                            .nextCode());
                            page.signIn(town, "otto");
                        })
                        .send("Sign in")
                        .shows("Sign out"),
                new FormUse("removing a user's factors", "ida", "/settings/security?user=dina~")
                        .send("Remove all second factors")
                        .stores(() -> town.admin().get("/users/dina~/second-factors"), "\"factors\":[]"));
    }

    private String securityWithAnotherBrowser() {
        Session.signIn(new Client(Portal.address()), town.own("dina~"), Town.PASSWORD);
        return "/settings/security";
    }
}

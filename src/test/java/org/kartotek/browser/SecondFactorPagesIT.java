package org.kartotek.browser;

import java.net.URI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Authenticator;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;
import org.openqa.selenium.virtualauthenticator.Credential;
import org.openqa.selenium.virtualauthenticator.HasVirtualAuthenticator;
import org.openqa.selenium.virtualauthenticator.VirtualAuthenticator;
import org.openqa.selenium.virtualauthenticator.VirtualAuthenticatorOptions;

@ExtendWith({Chromium.class, Portal.class})
class SecondFactorPagesIT {
    private final Town town = new Town();

    @AfterEach
    void restoreTheSetting() {
        town.admin().patch("/settings", "{secondFactor: null}").is(200);
    }

    @Test
    void aUserWhoMustEnrolAddsAnAppAndSignsInWithItsCode(Browser browser) {
        town.admin().patch("/users/anna~", "{mustChangePassword: true}").is(200);
        town.admin().patch("/settings", "{secondFactor: 'all'}").is(200);
        String password = "plum-anchor-violin";
        choosePassword(browser.signIn(town, "anna"), "Sommer2027!").shows("too easy to guess");
        choosePassword(browser, password)
                .shows("requires a second factor", "Passkeys cannot work at http://127.0.0.1")
                .screenshot("factor-choice")
                .press("Add an authenticator app")
                .fill("Current password", password)
                .press("Continue");
        String key = browser.text("#key").replace(" ", "");
        browser.fill("Name", "Work phone")
                .fill("Code", "12345")
                .press("Add the app")
                .shows("does not fit the new key")
                .screenshot("factor-app")
                .fill("Code", Authenticator.code(key, 0))
                .press("Add the app")
                .shows("They are not shown again")
                .screenshot("factor-codes")
                .press("I have saved the codes")
                .shows("The second factor has been added")
                .press("Sign out");

        browser.signIn(Portal.address(), town.own("anna~"), password)
                .fill("Code", "12345")
                .press("Sign in")
                .shows("The code is wrong")
                .fill("Code", Authenticator.code(key, 30))
                .press("Sign in")
                .shows("Sign out")
                .open("/settings/security")
                .shows("Authenticator app: Work phone", "Unused: 10", "This browser");
        choosePassword(browser.open("/settings/password"), password, "lygte vafler tromle")
                .shows("Your password has been changed");
    }

    @Test
    void aPasskeySignsInAndProvesAgainAndACopyThatLagsDoesNot(Browser browser) {
        URI localhost = URI.create("http://localhost:" + Portal.address().getPort());
        VirtualAuthenticator device = ((HasVirtualAuthenticator)
                        browser.screen().driver())
                .addVirtualAuthenticator(new VirtualAuthenticatorOptions());
        browser.signIn(localhost, town.own("anna~"), Town.PASSWORD)
                .open("/settings/security")
                .press("Add a second factor")
                .press("Add a passkey")
                .fill("Current password", Town.PASSWORD)
                .press("Continue")
                .fill("Name", "Laptop")
                .press("Create the passkey");
        String recoveryCode = browser.text("#recovery-codes li");
        Credential made = device.getCredentials().getFirst();
        browser.press("I have saved the codes")
                .shows("Passkey: Laptop", "Works at localhost")
                .loseSession();

        browser.signIn(localhost, town.own("anna~"), Town.PASSWORD)
                .shows("Confirm that it is you")
                .screenshot("factor-sign-in")
                .press("Use a passkey")
                .shows("Sign out")
                .open("/settings/security")
                .shows("Chrome, Linux", "This browser")
                .screenshot("security")
                .press("End session")
                .shows("The browser has been signed out")
                .lacks("End session")
                .press("Make new recovery codes")
                .fill("Current password", Town.PASSWORD)
                .screenshot("factor-proof")
                .press("Use a passkey")
                .shows("They are not shown again");
        String renewedCode = browser.text("#recovery-codes li");

        device.removeAllCredentials();
        browser.loseSession()
                .signIn(localhost, town.own("anna~"), Town.PASSWORD)
                .press("Use a passkey")
                .shows("The browser gave no passkey");
        device.addCredential(Credential.createNonResidentCredential(
                made.getId(), "localhost", made.getPrivateKey(), made.getSignCount()));
        browser.press("Use a passkey")
                .shows("The passkey was not accepted")
                .fill("Code", recoveryCode)
                .press("Sign in")
                .shows("The code is wrong")
                .fill("Code", renewedCode)
                .press("Sign in")
                .shows("Sign out");
    }

    private static Browser choosePassword(Browser browser, String password) {
        return choosePassword(browser, Town.PASSWORD, password);
    }

    private static Browser choosePassword(Browser browser, String current, String password) {
        return browser.fill("Current password", current)
                .fill("New password", password)
                .fill("New password again", password)
                .press("Change password");
    }
}

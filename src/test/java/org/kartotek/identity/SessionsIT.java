package org.kartotek.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Authenticator;
import org.kartotek.support.Button;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.Provider;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

/** What a browser's session opens: before its second factor, when one becomes required, and once it has been ended. */
@OnBothDatabases
class SessionsIT {
    private static final String ENROL = "/settings/second-factor";
    private static final String BROWSERS = "/users/anna~/browsers";

    private final Town town = new Town();
    private final Client nobody = new Client(Portal.address()).in(town.own("~"));
    private final Client anna = town.as("anna");

    @AfterEach
    void restoreTheSetting() {
        require("optional");
    }

    @Test
    void aHalfFinishedSignInOpensNothingAndLapsesWithThePassword() {
        Authenticator app = Authenticator.enrol(anna, "anna~");
        Answer first = nobody.page("/sign-in");
        Client browser = Session.withCookie(nobody, first);
        Answer second = button(first, "form:submit", Map.of("username", town.own("anna~"), "password", Town.PASSWORD))
                .press(browser);

        assertThat(second.body()).contains("Confirm that it is you");
        for (String page : List.of("/home", ENROL, "/settings/password", "/settings/tokens")) {
            assertThat(browser.page(page).is(303).header("Location")).startsWith("/sign-in");
        }
        assertThat(anna.get(BROWSERS).total()).isZero();
        town.admin().patch("/users/anna~", "{password: 'reset-password'}").is(200);
        assertThat(button(second, "factor:submit", Map.of("code", app.nextCode()))
                        .press(browser)
                        .body())
                .contains("The sign-in has expired");
        browser.page("/home").is(303);
    }

    @Test
    void theFirstFactorEndsSessionsOfThePasswordAloneAndKeepsTokens() {
        Client browser = signIn("anna");
        String link = editLink(browser);
        Authenticator.enrol(anna, "anna~");

        assertThat(browser.page("/home").is(303).header("Location")).startsWith("/signed-out");
        nobody.page(link).is(404);
        assertThat(anna.get(BROWSERS).total()).isZero();
    }

    @Test
    void whoeverMustEnrolCanDoNothingElse() {
        Client browser = signIn("anna");
        String link = editLink(browser);
        Button newToken = button(browser.page("/settings/tokens"), "form:save", Map.of("name", "Way round"));
        require("all");

        for (Client session : List.of(browser, signIn("anna"))) {
            for (String page : List.of(
                    "/home",
                    "/records/list",
                    "/records/suggest?q=pl",
                    "/export/records?format=csv",
                    "/settings/tokens",
                    "/settings/password")) {
                assertThat(session.page(page).is(303).header("Location")).isEqualTo(ENROL);
            }
            assertThat(session.page(ENROL).is(200).body()).contains("requires a second factor");
        }
        newToken.press(browser).is(303);
        nobody.page(link).is(404);
        nobody.post("/tokens", "{username: 'anna~', password: 'town-password', newPassword: 'another-password'}")
                .refused(403, "enrolment_required");
        nobody.post("/tokens", "{username: 'anna~', password: 'town-password'}").refused(403, "enrolment_required");
        assertThat(anna.get("/users/anna~/tokens").total())
                .as("her token from before, which still works")
                .isOne();
    }

    @Test
    void aProgramEnrolsWithATokenThatCanDoNothingElse() {
        require("all");
        String request = "{username: 'bo~', password: 'town-password', %s}";
        Client enrolling = bearer(nobody.post("/tokens", request.formatted("forEnrolment: true")));
        enrolling.get("/records").refused(403, "enrolment_required");
        enrolling.request("GET", "/scim/v2/Users", null, new byte[0]).is(403);

        Authenticator app = Authenticator.enrol(enrolling, "bo~");
        enrolling.post("/records", "{title: 'Plan'}").is(403);
        bearer(nobody.post("/tokens", request.formatted("code: '" + app.nextCode() + "'")))
                .post(
                        "/users/bo~/second-factors/removals/" + app.id(),
                        Map.of(
                                "currentPassword",
                                Town.PASSWORD,
                                "code",
                                app.recoveryCodes().getFirst()))
                .refused(409, "last_second_factor");
    }

    @Test
    void theRuleForRolesHoldsFromTheMomentThatARoleIsGiven() {
        require("roles");
        Client browser = signIn("anna");
        browser.page("/home").is(200);
        town.admin().patch("/users/anna~", "{roles: ['auditor']}").is(200);
        assertThat(browser.page("/home").is(303).header("Location")).isEqualTo(ENROL);
    }

    @Test
    void singleSignOnIsExempt() {
        require("all");
        Client before = singleSignOn();
        before.page("/home").is(200);
        Authenticator.enrol(anna, "anna~");

        before.page("/home").is(200);
        singleSignOn().page("/home").is(200);
        assertThat(anna.get(BROWSERS).each("singleSignOn")).containsExactly("true", "true");
    }

    @Test
    void endingABrowserEndsItsSessionAndLinksAndNoOthers() {
        Client home = Session.signIn(
                nobody.with("User-Agent", "Mozilla/5.0 (X11; Linux x86_64) Gecko/20100101 Firefox/140.0"),
                "anna~",
                Town.PASSWORD);
        String homeLink = editLink(home);
        Client office = Session.signIn(
                nobody.with("User-Agent", "Mozilla/5.0 (Windows NT 10.0) Chrome/140.0 Safari/537.36 Edg/140.0"),
                "anna~",
                Town.PASSWORD);
        String officeLink = editLink(office);
        assertThat(anna.get(BROWSERS).each("name")).containsExactly("Edge, Windows", "Firefox, Linux");
        String id = anna.get(BROWSERS).each("id").getLast();

        town.as("bo").get(BROWSERS).is(403);
        town.as("bo").delete("/users/bo~/browsers/" + id).is(404);
        anna.delete(BROWSERS + "/" + id).is(204);
        home.page("/home").is(303);
        nobody.page(homeLink).is(404);

        office.request("POST", "/sign-out?token=" + formToken(office), null, new byte[0])
                .is(302);
        await().until(() -> anna.get(BROWSERS).total() == 0);
        nobody.page(officeLink).is(200);
    }

    private void require(String rule) {
        town.admin().patch("/settings", Map.of("secondFactor", rule)).is(200);
    }

    private Client signIn(String user) {
        return Session.signIn(nobody, user + "~", Town.PASSWORD);
    }

    private Client bearer(Answer issued) {
        return nobody.with("Authorization", "Bearer " + issued.is(201).text("token"));
    }

    private Client singleSignOn() {
        Answer away = nobody.page("/sign-in/provider").is(303);
        String back =
                nobody.page(away.header("Location")).header("Location").replace("https://kartotek.example.org", "");
        Provider.willSignIn(town.own("subject~"), "kartotek", Map.of("preferred_username", town.own("anna~")), 60);
        return Session.withCookie(
                nobody, Session.withCookie(nobody, away).page(back).is(303));
    }

    private String editLink(Client browser) {
        String document = anna.upload(anna.record("{title: 'Plan'}"), "plan.docx", "one")
                .is(201)
                .id();
        String answer = browser.request(
                        "POST", "/records/edit-link?id=" + document + "&token=" + formToken(browser), null, new byte[0])
                .is(200)
                .body();
        String link = Pattern.compile("/dav/\\w+/plan.docx")
                .matcher(answer)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        nobody.page(link).is(200);
        return link;
    }

    private static String formToken(Client browser) {
        return Jsoup.parse(browser.page("/home").is(200).body())
                .select("[name=token]")
                .val();
    }

    private static Button button(Answer page, String name, Map<String, String> typed) {
        return Button.on(page, typed).stream()
                .filter(button -> button.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}

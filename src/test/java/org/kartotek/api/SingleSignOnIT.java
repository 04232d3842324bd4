package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.Provider;
import org.kartotek.support.ScimClient;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

@OnBothDatabases
class SingleSignOnIT {
    private final Town town = new Town();
    private final Client nobody = new Client(Portal.address(), town.own("~"), Map.of());
    private final String subject = town.own("subject~");

    /** A browser that is on its way back from the provider. */
    private record Returning(Client browser, String address) {
        Answer arrive() {
            return browser.page(address);
        }
    }

    @Test
    void aLinkedSubjectSignsInWithANewSessionAndNoPassword() {
        town.admin().put("/users/kim~", "{name: 'Kim Fiktiv', units: ['hr~']}").is(201);
        town.admin().put("/users/kim~/identity", Map.of("subject", subject)).is(204);
        Returning kim = trip("/cases/list");

        Answer back = finish(kim, Map.of()).is(303);

        assertThat(back.header("Location")).isEqualTo("/cases/list");
        Client signedIn = Session.withCookie(nobody, back);
        assertThat(signedIn.page("/home").is(200).body()).contains("Kim Fiktiv", "who can sign in as you");
        kim.browser().page("/home").is(303);
        town.admin().put("/users/kim~/identity", "{subject: null}").is(204);
        signedIn.page("/home").is(303);
    }

    @Test
    void aClaimLinksAnAccountOnceAndNeverOneThatReachesAll() {
        finish(trip(""), Map.of("preferred_username", "admin")).is(403);
        finish(trip(""), Map.of("preferred_username", town.own("Anna~"))).is(303);

        assertThat(town.admin().get("/users/anna~/identity").text("subject")).isEqualTo("subject~");
        Provider.willSignIn("someone else", "kartotek", Map.of("preferred_username", town.own("anna~")), 60);
        trip("").arrive().is(403);
        town.admin().put("/users/bo~/identity", Map.of("subject", subject)).refused(409, "subject_taken");
        town.as("anna").put("/users/anna~/identity", "{subject: 'own'}").is(403);
    }

    @Test
    void aClaimFollowsTheNameThatTheDirectoryHasNow() {
        ScimClient scim = new ScimClient(town.withRole("sync", "administrator"));
        String old = scim.createUser("kim@~");
        scim.patch("/Users/" + old, "{op: 'replace', path: 'userName', value: 'kim.old@~'}")
                .is(200);
        assertThat(claim("kim@~")).isEqualTo(403);
        String newcomer = scim.createUser("kim@~");

        assertThat(claim("Kim@~")).isEqualTo(303);

        assertThat(town.admin().get("/users/" + newcomer + "/identity").text("subject"))
                .isEqualTo("subject~");
        assertThat(town.admin().get("/users/" + old + "/identity").text("subject"))
                .isNull();
    }

    @Test
    void aClaimLinksNoLookalikeNamesakeLeaverOrHolderOfARole() {
        ScimClient scim = new ScimClient(town.withRole("sync", "administrator"));
        town.withRole("hanne", "auditor");
        scim.createUser("o'neil@~");
        scim.createUser("kim~");
        scim.createUser("Søren~");
        // Gus is in another authority.
        scim.patch("/Users/bo~", "{op: 'replace', path: 'userName', value: 'gus~'}")
                .is(200);
        scim.call("DELETE", "/Users/carl~", null).is(204);
        town.admin().patch("/users/carl~", "{active: true}").is(200);

        assertThat(List.of("o-neil@~", "\u212Aim~", "gus~", "bo~", "carl~", "Sync~", "hanne~"))
                .allSatisfy(name -> assertThat(claim(name)).as(name).isEqualTo(403));
        assertThat(claim("SØREN~")).isEqualTo(303);
    }

    @Test
    void anUnknownOrDeactivatedUserGetsAPageThatSaysSo() {
        assertThat(finish(trip(""), Map.of()).is(403).body()).contains("no account in Kartotek", "subject~");
        town.admin().put("/users/bo~/identity", Map.of("subject", subject)).is(204);
        town.admin().patch("/users/bo~", "{active: false}").is(200);

        assertThat(finish(trip(""), Map.of()).is(403).body()).contains("deactivated");
    }

    @Test
    void anAnswerThatIsNotForThisSignInIsRefused() {
        town.admin().put("/users/bo~/identity", Map.of("subject", subject)).is(204);
        for (Map<String, Object> wrong : List.<Map<String, Object>>of(
                Map.of("iss", "https://other.example"),
                Map.of("aud", "other"),
                Map.of("nonce", "other"),
                Map.of("exp", 1))) {
            assertThat(finish(trip(""), wrong).is(403).body())
                    .as(wrong.toString())
                    .contains("did not hold");
        }
        assertThat(town.admin().get("/audit?limit=4").each("action")).containsOnly("sign_in_failed");
        Returning own = trip("//other.example");

        assertThat(trip("").browser().page(own.address()).is(403).body()).contains("another browser");
        assertThat(finish(own, Map.of()).is(303).header("Location")).isEqualTo("/home");
        own.arrive().is(403);
    }

    private int claim(String name) {
        return finish(trip(""), Map.of("preferred_username", town.own(name))).status();
    }

    private Answer finish(Returning returning, Map<String, Object> claims) {
        Provider.willSignIn(subject, "kartotek", claims, 60);
        return returning.arrive();
    }

    private Returning trip(String next) {
        Answer away = nobody.page("/sign-in/provider?next=" + next).is(303);
        assertThat(away.header("Location")).startsWith(Provider.issuer()).contains("code_challenge_method=S256");
        return new Returning(
                Session.withCookie(nobody, away),
                nobody.page(away.header("Location"))
                        .is(302)
                        .header("Location")
                        .replace("https://kartotek.example.org", ""));
    }
}

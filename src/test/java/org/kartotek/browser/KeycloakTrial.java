package org.kartotek.browser;

import static org.awaitility.Awaitility.await;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.Portal;
import org.openqa.selenium.Keys;

/** Single sign-on against a real Keycloak. The command is in docs/sign-in.md. */
@ExtendWith(Chromium.class)
class KeycloakTrial {
    private static final String REALM = """
            {"realm": "town", "enabled": true,
             "clients": [{"clientId": "kartotek", "secret": "client-secret", "redirectUris": ["%s/sign-in/callback"]}],
             "users": [%s, %s]}""";
    private static final String USER = """
            {"username": "%1$s", "enabled": true, "email": "%1$s@example.org", "firstName": "Fictional", "lastName": "Person",
             "credentials": [{"type": "password", "value": "keycloak-password"}]}""";

    @Test
    void keycloakSignsInAKnownUserWithPasswordsTurnedOff(Browser kim, Browser stranger, @TempDir Path folder)
            throws Exception {
        Path home = Path.of(System.getProperty("keycloak")).toAbsolutePath();
        int port = Portal.freePort();
        URI portal = URI.create("http://127.0.0.1:" + Portal.freePort());
        URI issuer = URI.create("http://127.0.0.1:" + port + "/realms/town");
        Files.writeString(
                Files.createDirectories(home.resolve("data/import")).resolve("town-realm.json"),
                REALM.formatted(portal, USER.formatted("anna"), USER.formatted("stranger")));
        ProcessBuilder command = new ProcessBuilder(
                        "sh",
                        home.resolve("bin/kc.sh").toString(),
                        "start-dev",
                        "--db=dev-mem",
                        "--http-host=127.0.0.1",
                        "--http-port=" + port,
                        "--import-realm")
                .redirectErrorStream(true)
                .redirectOutput(new File("target/keycloak.log"));
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process keycloak = command.start();
        Map<String, String> settings = Map.of(
                "KARTOTEK_OIDC_ISSUER",
                issuer.toString(),
                "KARTOTEK_OIDC_CLIENT_ID",
                "kartotek",
                "KARTOTEK_OIDC_CLIENT_SECRET",
                "client-secret",
                "KARTOTEK_OIDC_LINK_CLAIM",
                "preferred_username",
                "KARTOTEK_PUBLIC_URL",
                portal.toString(),
                "KARTOTEK_LOCAL_SIGN_IN",
                "false");
        try (Jar server = new Jar(folder, settings, "serve", "--demo", "--port", Integer.toString(portal.getPort()))) {
            new Client(server.address())
                    .post("/tokens", Map.of("username", "anna", "password", server.printed("Demo:")))
                    .refused(403, "local_sign_in_off");
            await().ignoreExceptions()
                    .atMost(Duration.ofMinutes(5))
                    .until(() -> new Client(issuer).page("/realms/town").status() == 200);

            signIn(kim.open(portal + "/cases/list").lacks("Password").screenshot("single-sign-on"), "anna")
                    .shows("Cases", "Anna", "Sign out");
            signIn(stranger.open(portal + "/sign-in"), "stranger")
                    .shows("You have no account in Kartotek")
                    .screenshot("single-sign-on-unknown");
        } finally {
            keycloak.descendants().forEach(ProcessHandle::destroy);
            keycloak.destroy();
        }
    }

    private static Browser signIn(Browser browser, String user) {
        return browser.press("Use single sign-on")
                .shows("Username or email")
                .keys(user, Keys.TAB, "keycloak-password", Keys.ENTER);
    }
}

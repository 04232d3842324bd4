package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.CompanyCertificate;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Portal;
import org.kartotek.support.Postgresql;
import org.kartotek.support.Town;

/** Which certificates the portal trusts when it calls other servers. */
@OwnServers
class TrustIT {
    @TempDir
    Path folder;

    private CompanyCertificate company;

    @BeforeEach
    void makeCertificate() throws Exception {
        company = CompanyCertificate.ofMailServers();
    }

    @Test
    void aCertificateInTheJdksStoreIsTrustedForSignOnMailAndTheDatabase() throws Exception {
        HttpsServer provider = identityProvider();
        GreenMail mail = mailServer();
        try (Postgresql database = new Postgresql(folder.resolve("postgres"))) {
            database.useTls(company);
            Map<String, String> settings = new HashMap<>(Map.of(
                    "KARTOTEK_DB_URL",
                    database.url() + "?sslmode=verify-full",
                    "KARTOTEK_OIDC_ISSUER",
                    issuer(provider),
                    "KARTOTEK_OIDC_CLIENT_ID",
                    "kartotek",
                    "KARTOTEK_OIDC_CLIENT_SECRET",
                    "client-secret",
                    "KARTOTEK_SMTP_URL",
                    "smtps://127.0.0.1:" + mail.getSmtps().getPort(),
                    "KARTOTEK_MAIL_FROM",
                    "kartotek@example.org",
                    "KARTOTEK_PUBLIC_URL",
                    "https://kartotek.example.org",
                    "KARTOTEK_ADMIN_PASSWORD",
                    Town.PASSWORD,
                    "KARTOTEK_TLS_KEYSTORE",
                    company.file().toString(),
                    "KARTOTEK_TLS_PASSWORD",
                    CompanyCertificate.PASSWORD));
            assertThat(verify(settings, 1)).contains("certification path");

            settings.put("JAVA_TOOL_OPTIONS", "-Djava.home=" + jdkThatTrustsTheCompany());
            Client.trust(company.keys());
            int port = Portal.freePort();
            try (Jar server = new Jar(folder, settings, "serve", "--port", Integer.toString(port))) {
                Client visitor = new Client(URI.create("https://127.0.0.1:" + port));
                StartingIT.answers503UntilReady(visitor);
                assertThat(server.address()).hasScheme("https");

                assertThat(visitor.page("/sign-in/provider").is(303).header("Location"))
                        .startsWith(issuer(provider) + "/authorize");
                Client anna = SmallTown.setUp(visitor);
                anna.share(anna.record("{title: 'Plan'}"), "send", "user:bo");
                assertThat(mail.waitForIncomingEmail(60_000, 1)).isTrue();
            }

            settings.put("KARTOTEK_DB_URL", database.url().replace("127.0.0.1", "localhost") + "?sslmode=verify-full");
            assertThat(verify(settings, 1)).contains("hostname localhost could not be verified");

            Path own = Files.writeString(folder.resolve("root.crt"), company.certificatePem());
            assertThat(verify(Map.of("KARTOTEK_DB_URL", database.url() + "?sslmode=verify-full&sslrootcert=" + own), 0))
                    .contains("Documents: intact.");
        } finally {
            mail.stop();
            provider.stop(0);
        }
    }

    @Test
    void aTrustStoreThatCannotBeOpenedStopsTheStart() throws Exception {
        String store = "-Djavax.net.ssl.trustStore="
                + company.writeTrustStore(folder.resolve("trusted.p12"), "PKCS12", "store-password");

        assertThat(refusal(store)).contains("trusted.p12 needs its password", "-Djavax.net.ssl.trustStorePassword");
        assertThat(refusal(store + " -Djavax.net.ssl.trustStorePassword=guess"))
                .contains("trusted.p12 cannot be opened", "password was incorrect")
                .doesNotContain("guess");
        assertThat(refusal(store + ".old")).contains("trusted.p12.old is missing");
        assertThat(folder.resolve("kartotek-data")).doesNotExist();
    }

    private String refusal(String javaOptions) throws Exception {
        return new Jar(
                        folder,
                        Map.of("JAVA_TOOL_OPTIONS", javaOptions),
                        "serve",
                        "--port",
                        String.valueOf(Portal.freePort()))
                .ends(1)
                .getLast();
    }

    private String verify(Map<String, String> settings, int status) throws Exception {
        return String.join("\n", new Jar(folder, settings, "verify").ends(status));
    }

    /** Links to all of this JDK but its trust store. */
    private Path jdkThatTrustsTheCompany() throws Exception {
        Path real = Path.of(System.getProperty("java.home"));
        Path home = folder.resolve("jdk");
        Files.createDirectories(home.resolve("lib/security"));
        company.writeTrustStore(home.resolve("lib/security/cacerts"), "JKS", "changeit");
        for (String part : List.of("", "lib", "lib/security")) {
            try (Stream<Path> files = Files.list(real.resolve(part))) {
                for (Path file : files.toList()) {
                    Path link = home.resolve(real.relativize(file));
                    if (!Files.exists(link)) {
                        Files.createSymbolicLink(link, file);
                    }
                }
            }
        }
        return home;
    }

    private GreenMail mailServer() {
        GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtps").dynamicPort());
        mail.start();
        return mail;
    }

    /** It only describes itself, which is the portal's first call to it. */
    private HttpsServer identityProvider() throws Exception {
        HttpsServer server = HttpsServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(company.serverContext()));
        byte[] description = Client.JSON.writeValueAsBytes(Map.of(
                "issuer",
                issuer(server),
                "authorization_endpoint",
                issuer(server) + "/authorize",
                "jwks_uri",
                issuer(server) + "/keys",
                "subject_types_supported",
                List.of("public")));
        server.createContext("/.well-known/openid-configuration", exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().set("Content-Type", "application/json");
                exchange.sendResponseHeaders(200, description.length);
                exchange.getResponseBody().write(description);
            }
        });
        server.start();
        return server;
    }

    private static String issuer(HttpsServer server) {
        return "https://127.0.0.1:" + server.getAddress().getPort();
    }
}

package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Town;

/** The server takes ten requests at once, and the test fills those places with requests whose bodies do not arrive. */
@ExtendWith(Chromium.class)
@OwnServers
class OverloadIT {
    private static final int PLACES = 10;

    @TempDir
    Path folder;

    private URI portal;
    private Client anna;

    @Test
    void whatIsRefusedIsNotDoneAndCanBeSentAgain(Browser browser) throws IOException {
        Map<String, String> settings = Map.of(
                "KARTOTEK_REQUESTS_AT_ONCE",
                String.valueOf(PLACES),
                "KARTOTEK_METRICS_TOKEN",
                "metrics",
                "KARTOTEK_ADMIN_PASSWORD",
                Town.PASSWORD);
        try (Jar server = Jar.serve(folder, settings)) {
            portal = server.address();
            Client admin = new Client(portal).signIn("admin", Town.PASSWORD);
            admin.put("/units/town", "{name: 'Town'}").is(201);
            String user = "{name: 'Anna', units: ['town'], roles: ['administrator'], password: '%s'}";
            admin.put("/users/anna", user.formatted(Town.PASSWORD)).is(201);
            anna = admin.signIn("anna", Town.PASSWORD);

            routes();
            signingIn(browser.expectingStatus(503));
            savingAndUploading(browser);
            aFormWithAFile(browser);
            aPageInTheUsersLanguage(browser);
        }
    }

    private void routes() throws IOException {
        String record = anna.record("{title: 'Old'}");
        whileTaken(PLACES - 1, () -> {
            assertThat(anna.get("/records").refused(503, "overloaded").header("Retry-After"))
                    .isEqualTo("2");
            anna.patch(record, "{title: 'Saved'}").is(200);
        });
        whileTaken(PLACES, () -> {
            anna.patch(record, "{title: 'Refused'}").refused(503, "overloaded");
            anna.sendFile(record + "/documents", "large.bin", new byte[12 << 20])
                    .refused(503, "overloaded");
            Answer scim = anna.page("/scim/v2/Users").is(503);
            assertThat(scim.header("Content-Type")).startsWith("application/scim+json");
            assertThat(scim.text("status")).isEqualTo("503");
            Answer forged = anna.with("Sec-Fetch-Site", "cross-site").request("POST", "/sign-in", null, new byte[0]);
            assertThat(forged.is(503).body()).contains("<button type=\"button\" hidden>");
            anna.page("/health").is(200);
            anna.page("/jakarta.faces.resource/frame.css.xhtml?ln=kartotek").is(200);
        });
        assertThat(anna.get(record).text("title")).isEqualTo("Saved");
        assertThat(anna.get(record + "/documents").total()).isZero();
        assertThat(metrics())
                .contains(
                        "kartotek_requests_refused_total{surface=\"api\"} 4.0",
                        "kartotek_requests_refused_total{surface=\"page\"} 1.0");
    }

    private void signingIn(Browser browser) throws IOException {
        browser.open(portal + "sign-in").fill("Username", "anna").fill("Password", Town.PASSWORD);
        whileTaken(PLACES, () -> browser.press("Sign in").shows("Kartotek is busy", "nothing was done"));
        assertThat(browser.screenshot("busy-form").source()).doesNotContain(Town.PASSWORD);
        browser.press("Send again").shows("Inbox");
    }

    private void savingAndUploading(Browser browser) throws IOException {
        browser.press("New record").fill("Title", "Harbour").write("A long text");
        whileTaken(PLACES, () -> browser.press("Save").shows("Kartotek is busy", "A long text"));
        assertThat(anna.get("/records?q=harbour").total()).isZero();
        browser.screenshot("busy-save").press("Send again").shows("has been created", "A long text");
        assertThat(anna.get("/records?q=harbour").total()).isEqualTo(1);

        Path file = Files.write(folder.resolve("plan.bin"), new byte[12 << 20]);
        whileTaken(
                PLACES,
                () -> browser.attach("Drop files here, or choose them (up to 1 GiB each)", file)
                        .shows("plan.bin: Kartotek is busy"));
        browser.screenshot("busy-upload").press("Send again").shows("12 MiB").lacks("busy");
    }

    private void aFormWithAFile(Browser browser) throws IOException {
        browser.press("Import")
                .attach("File", Files.writeString(folder.resolve("journal.csv"), "title,unit\nStaff,town"));
        whileTaken(PLACES, () -> browser.press("Continue").shows("nothing was done"));
        browser.press("Send again").shows("journal.csv", "Dry run");
    }

    private void aPageInTheUsersLanguage(Browser browser) throws IOException {
        anna.patch("/users/anna/settings", "{language: 'da'}").is(200);
        browser.open(portal + "home");
        whileTaken(PLACES, () -> browser.press("Sager").shows("Kartotek har travlt"));
        browser.screenshot("busy-page").press("Prøv igen").shows("Ny sag");
    }

    private void whileTaken(int places, Runnable meanwhile) throws IOException {
        awaitInProgress(0);
        List<Socket> unfinished = new ArrayList<>();
        for (int place = 0; place < places; place++) {
            unfinished.add(new Socket(portal.getHost(), portal.getPort()));
            send(unfinished.getLast(), "POST /api/v1/tokens HTTP/1.1\r\nHost: portal\r\nContent-Length: 2\r\n\r\n{");
        }
        awaitInProgress(places);
        meanwhile.run();
        for (Socket socket : unfinished) {
            try (socket) {
                send(socket, "}");
                assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 422");
            }
        }
        awaitInProgress(0);
    }

    private static void send(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.US_ASCII));
    }

    private void awaitInProgress(int requests) {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> metrics().contains("kartotek_requests_in_progress " + requests + ".0"));
    }

    private String metrics() {
        return anna.with("Authorization", "Bearer metrics")
                .page("/metrics")
                .is(200)
                .body();
    }
}

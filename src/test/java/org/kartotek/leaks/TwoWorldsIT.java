package org.kartotek.leaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Portal;

/** Two installations that differ only in what Dina cannot read must look the same to her. */
@OwnServers
class TwoWorldsIT {
    @Test
    void whatIsHiddenShowsNowhere(@TempDir Path one, @TempDir Path other) throws Exception {
        GreenMail mail = new GreenMail(new ServerSetup(Portal.freePort(), "127.0.0.1", "smtp"));
        mail.start();
        try (World bare = new World(one, mail.getSmtp().getPort());
                World secret = new World(other, mail.getSmtp().getPort())) {
            bare.build(false);
            secret.build(true);
            bare.awaitText("dina", "/records/1");
            secret.awaitText("bo", "/records/11");
            await("a letter about the hidden chats, which are all that Anna has been sent")
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> Arrays.stream(mail.getReceivedMessages())
                            .anyMatch(letter -> GreenMailUtil.getHeaders(letter).contains("To: anna@")));
            Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);

            assertThat(Stream.of(
                                    "/records?format=csv",
                                    "/records/6/conversations",
                                    "/records/6/notes",
                                    "/records/6/approvals",
                                    "/cases/2/archive",
                                    "/cases")
                            .map(route -> Seen.in(secret.as("anna").get(route)))
                            .collect(Collectors.joining()))
                    .as("what the owner of the secrets sees")
                    .contains(Secrets.WORDS);
            assertNoMarker(new Tour(secret, "hanne", now).readRoutes().readPages().seen);
            // Faces numbers a page's components as the server first meets them, so both get the same first visitor.
            new Tour(bare, "hanne", now).readPages();

            Map<String, String> expected = wholeTour(bare, now);
            Map<String, String> actual = wholeTour(secret, now);
            assertThat(expected.get("picker /records/edit form:case ha")).contains("Harbour works");
            assertThat(expected.get("picker /contacts/edit?record=1 form:name ha"))
                    .contains("Harbour Hansen");
            assertThat(expected.get("picker /contacts/edit?record=1 form:name zq"))
                    .doesNotContain("Harbour");
            assertThat(expected.get("button /records/view?id=1 share:check")).contains("id=\"plan\"");
            assertThat(expected.keySet())
                    .as("the pickers that a page builds only when they are asked for")
                    .anyMatch(request -> request.startsWith("picker /records/view?id=1 share:party"))
                    .anyMatch(request -> request.startsWith("picker /records/list"));
            assertThat(expected.get("export /export/cases/1/archive?format=zip"))
                    .contains("A harbour quay");
            assertThat(actual.keySet()).containsExactlyElementsOf(expected.keySet());
            assertThat(expected.keySet().stream()
                            .filter(request -> !expected.get(request).equals(actual.get(request)))
                            .map(request -> request + difference(expected.get(request), actual.get(request))))
                    .isEmpty();

            assertNoMarker(new Tour(secret, "hanne", now).pressButtons().seen);
            assertNoMarker(outsideThePortal(secret, mail));
        } finally {
            mail.stop();
        }
    }

    private static Map<String, String> wholeTour(World world, Instant now) throws IOException {
        return new Tour(world, "dina", now)
                .readRoutes()
                .readPages()
                .writeToWhatIsHidden()
                .pressButtons()
                .writeToTheRest()
                .seen;
    }

    private static Map<String, String> outsideThePortal(World world, GreenMail mail) throws IOException {
        Map<String, String> texts = new HashMap<>();
        texts.put(
                "metrics",
                world.visitor()
                        .with("Authorization", "Bearer " + World.METRICS_TOKEN)
                        .page("/metrics")
                        .is(200)
                        .body());
        texts.put(
                "mail",
                Arrays.stream(mail.getReceivedMessages())
                        .map(GreenMailUtil::getWholeMessage)
                        .collect(Collectors.joining()));
        try (Stream<Path> logs = Files.list(world.logs)) {
            for (Path log : Stream.concat(logs, Stream.of(world.logs.resolveSibling("derby.log")))
                    .toList()) {
                texts.put(log.toString(), Files.readString(log, StandardCharsets.ISO_8859_1));
            }
        }
        return texts;
    }

    /** A file's hash would confirm a guess at its content. */
    private static void assertNoMarker(Map<String, String> seen) {
        assertThat(seen)
                .isNotEmpty()
                .allSatisfy((request, text) ->
                        assertThat(text).as(request).doesNotContainIgnoringCase(World.MARKER, Secrets.FILE_HASH));
    }

    private static String difference(String one, String other) {
        int from = Math.max(0, Arrays.mismatch(one.toCharArray(), other.toCharArray()) - 60);
        return Stream.of(one, other)
                .map(text -> text.substring(from, Math.min(text.length(), from + 200)))
                .collect(Collectors.joining("\n  against ", "\n  ", "\n"));
    }
}

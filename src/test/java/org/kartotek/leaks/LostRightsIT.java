package org.kartotek.leaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Answer;
import org.kartotek.support.Button;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

/** A page that was opened in time does nothing, and shows nothing new, once the right has gone. */
@ExtendWith(Portal.class)
class LostRightsIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Map<String, String> typed = Map.of(
            "title",
            "Too late",
            "name",
            "Too late",
            "message",
            "Too late",
            "reply",
            "Too late",
            "party",
            town.own("user:erik~"));

    @Test
    void noButtonWorksOnceTheRecordIsLost() {
        String id = town.annasRecord("{title: 'Plan', level: 'unit'}");
        String record = "/records/" + id;
        anna.share(record, "supplementary", "user:carl~");
        anna.share(record, "request", "user:bo~");
        String document = anna.upload(record, "a.txt", "one").id();
        anna.sendFile("/documents/" + document + "/versions", "a.txt", new byte[] {'2'})
                .is(201);
        String onCase = anna.post(
                        "/cases", Map.of("title", "Case", "record", id, "supplementaryManagers", List.of("user:bo~")))
                .id();

        assertUseless(
                List.of(
                        "/records/view?id=" + id,
                        "/records/edit?id=" + id,
                        "/records/edit?case=" + onCase,
                        "/records/document?id=" + document,
                        "/records/bulk?id=" + id,
                        "/cases/view?id=" + onCase,
                        "/cases/edit?id=" + onCase,
                        "/cases/edit?record=" + id),
                () -> {
                    anna.patch(record, "{restriction: ['user:anna~'], title: 'Marker', text: 'Marker'}")
                            .is(200);
                    anna.patch("/cases/" + onCase, "{title: 'Marker'}").is(200);
                    anna.post(record + "/notes", "{message: 'Marker'}").is(201);
                });
    }

    @Test
    void noButtonWorksOnceTheRoleIsLost() {
        town.admin()
                .patch("/users/bo~", "{roles: ['administrator', 'auditor']}")
                .is(200);
        String record = anna.record("{title: 'Marker'}");
        anna.share(record, "send", "user:carl~");
        String campaign = town.as("bo")
                .post("/campaigns", "{name: 'Yearly', deadline: '2999-01-01'}")
                .id();

        assertUseless(
                List.of(
                        "/admin/user?username=carl~",
                        "/admin/unit?key=it~",
                        "/admin/set?kind=team&key=project~",
                        "/settings/tokens?user=carl~",
                        "/settings/personal?user=carl~",
                        "/review/start",
                        "/review/campaign?id=" + campaign),
                () -> town.admin().patch("/users/bo~", "{roles: []}").is(200));
    }

    @Test
    void anUploadNeedsTheSessionsOwnToken() {
        String id = town.annasRecord("{title: 'Plan'}");

        session("anna")
                .request("POST", "/records/upload?name=a.txt&record=" + id, "text/plain", new byte[] {'x'})
                .is(403);

        assertThat(anna.get("/records/" + id + "/documents").total()).isZero();
    }

    /** Each button is pressed on a copy of the page of its own. */
    private void assertUseless(List<String> pages, Runnable loss) {
        Client bo = session("bo");
        List<Button> buttons = new ArrayList<>();
        for (String page : pages) {
            Supplier<List<Button>> opened = () -> await().pollInSameThread()
                    .pollDelay(Duration.ZERO)
                    .until(() -> Button.on(bo.page(page).is(200), typed), found -> !found.isEmpty());
            IntStream.range(0, opened.get().size())
                    .forEach(place -> buttons.add(opened.get().get(place)));
        }
        loss.run();
        Instant lost = Instant.now();

        assertThat(buttons).allSatisfy(button -> {
            Answer answer = button.press(bo);
            assertThat(answer.status())
                    .as(button.action() + " " + button.name())
                    .isIn(200, 403, 404);
            assertThat(answer.body()).doesNotContain("Marker");
        });
        Answer trail = town.admin().get("/audit?limit=1000&actor=bo~&from=" + lost);
        assertThat(trail.each("change")).containsOnlyNulls();
        assertThat(trail.each("action")).contains("refused");
    }

    private Client session(String user) {
        return Session.signIn(new Client(Portal.address()).in(town.own("~")), user + "~", Town.PASSWORD);
    }
}

package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

@OnBothDatabases
class InboxIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client carl = town.as("carl");

    @Test
    void whatIsSharedOrAllocatedArrivesAndALevelNotifiesNobody() {
        String record = anna.record("{title: 'Plan'}");
        anna.patch(record, "{level: 'all'}").is(200);
        assertThat(carl.get("/inbox").total()).isZero();

        anna.share(record, "send", "unit:it~");
        anna.patch(record, "{responsible: 'user:carl~'}").is(200);

        assertThat(carl.get("/inbox").rows("kind", "party", "unread"))
                .containsExactly("allocated user:carl~ true", "shared unit:it~ true");
        carl.post("/inbox/read", null).is(204);
        assertThat(carl.get("/inbox?unread=true").total()).isZero();
        assertThat(town.as("dina").get("/inbox?unread=true").total()).isOne();
        assertThat(anna.get("/inbox").total()).isZero();
    }

    @Test
    void pagesCountUnreadItemsUpToNinetyNineAndTheRouteCountsAll() {
        List<String> records =
                Stream.generate(() -> anna.record("{title: 'Plan'}")).limit(102).toList();
        records.forEach(record -> anna.share(record, "send", "user:carl~"));
        Client session = Session.signIn(new Client(Portal.address()).in(town.own("~")), "carl~", Town.PASSWORD);
        assertThat(session.page("/home").body()).contains(">99+ unread");
        assertThat(carl.get("/inbox?unread=true").total()).isEqualTo(102);

        // Items that have been read, or whose record is now hidden, must not use up the count.
        anna.patch(records.getFirst(), "{restriction: ['user:anna~']}").is(200);
        for (String record : records.subList(1, 3)) {
            session.page(record.replace("/records/", "/records/view?id=")).is(200);
        }
        assertThat(session.page("/home").body()).contains(">99 unread");
    }

    @Test
    void everyFeedForgetsARecordWhenAccessGoes() {
        String record = anna.record("{title: 'Marker'}");
        anna.post(record + "/shares", "{channel: 'request', party: 'user:carl~', deadline: '2030-01-01'}")
                .is(201);
        carl.get(record).is(200);
        List<String> feeds = List.of("/inbox", "/recent", "/deadlines", "/search/suggestions?q=mar");
        feeds.forEach(feed -> assertThat(carl.get(feed).each("title")).as(feed).containsExactly("Marker"));

        anna.patch(record, "{restriction: ['unit:hr~']}").is(200);

        feeds.forEach(feed -> assertThat(carl.get(feed).total()).as(feed).isZero());
    }

    @Test
    void mailHoldsOnlyALinkAndWaitsForAServerThatIsDown() throws Exception {
        List.of("carl", "dina", "erik")
                .forEach(user -> town.admin()
                        .patch("/users/" + user + "~", Map.of("email", user + "~@example.org"))
                        .is(200));
        town.as("erik")
                .patch("/users/erik~/settings", "{emailNotifications: 'off'}")
                .is(200);
        String id = town.annasRecord("{title: 'Marker'}");
        anna.delete(anna.share("/records/" + id, "send", "user:dina~")).is(204);
        anna.share("/records/" + id, "send", "user:erik~");
        anna.post("/records/" + id + "/shares", "{channel: 'send', party: 'user:carl~', message: 'Marker'}")
                .is(201);
        try (ServerSocket broken = new ServerSocket(Portal.SMTP_PORT, 1, InetAddress.getLoopbackAddress())) {
            broken.setSoTimeout(120_000);
            broken.accept().close();
        }

        GreenMail server = new GreenMail(new ServerSetup(Portal.SMTP_PORT, "127.0.0.1", "smtp"));
        server.start();
        try {
            List<MimeMessage> letters =
                    await().atMost(Duration.ofMinutes(2)).until(() -> toThisTown(server), found -> !found.isEmpty());
            assertThat(letters).hasSize(1);
            MimeMessage letter = letters.getFirst();
            assertThat(letter.getHeader("To")).containsExactly(town.own("carl~@example.org"));
            assertThat(letter.getContent().toString()).contains("https://kartotek.example.org/records/view?id=" + id);
            assertThat(GreenMailUtil.getWholeMessage(letter)).doesNotContain("Marker", "Anna");
        } finally {
            server.stop();
        }
    }

    /** The outbox is shared, and may hold letters from other tests. */
    private List<MimeMessage> toThisTown(GreenMail server) {
        return Arrays.stream(server.getReceivedMessages())
                .filter(letter -> GreenMailUtil.getHeaders(letter).contains(town.own("~@example.org")))
                .toList();
    }

    @Test
    void aChatsRepliesAreForItsMembersAndNotesForEveryReader() {
        String record = anna.record("{title: 'Talk', level: 'all'}");
        String replies = anna.share(record, "chat", "user:carl~").replace("/shares/", "/conversations/") + "/replies";
        Client dina = town.as("dina");

        carl.post(replies, "{message: 'whisper'}").is(201);
        dina.post(replies, "{message: 'me too'}").refused(403, "not_in_chat");
        dina.post(record + "/notes", "{message: 'aloud'}").is(201);

        assertThat(anna.get(record + "/conversations").body()).contains("whisper");
        assertThat(anna.get("/inbox").each("kind")).containsExactly("replied");
        assertThat(town.as("erik").get(record + "/notes").each("message")).containsExactly("aloud");
        List.of(
                        record + "/conversations",
                        record + "/conversations?format=csv",
                        record + "/history",
                        "/records?q=whisper")
                .forEach(route -> assertThat(dina.get(route).is(200).body()).doesNotContain("whisper"));
        assertThat(town.admin().get("/audit?action=posted").body()).doesNotContain("whisper");
    }

    @Test
    void aRequestMovesOnOnlyByTheRightPersonInTheRightOrder() {
        String record = anna.record("{title: 'Ask', level: 'all'}");
        String replies =
                anna.share(record, "request", "user:carl~").replace("/shares/", "/conversations/") + "/replies";

        anna.post(replies, "{step: 'accept'}").refused(409, "step_not_open");
        town.as("dina").post(replies, "{step: 'accept'}").is(409);
        carl.post(replies, "{step: 'answer'}").refused(422, "required");
        carl.post(replies, "{step: 'decline'}").is(201);
        carl.post(replies, "{step: 'answer', message: 'Late'}").is(409);
        carl.post(replies, "{step: 'close'}").is(409);
        anna.post(replies, "{step: 'close'}").is(201);
        carl.post(replies, "{message: 'More'}").is(409);

        assertThat(carl.get(record + "/conversations").each("state")).containsExactly("closed");
    }
}

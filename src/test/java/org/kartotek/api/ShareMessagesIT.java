package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kartotek.access.Channel;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

@OnBothDatabases
class ShareMessagesIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client carl = town.as("carl");
    private final String record = anna.record("{title: 'Plan'}");

    @ParameterizedTest
    @EnumSource(value = Channel.class, names = "APPROVAL", mode = EnumSource.Mode.EXCLUDE)
    void theMessageOfEveryChannelIsInTheConversationAndTheInbox(Channel channel) {
        String share = anna.post(
                        record + "/shares",
                        Map.of("channel", channel.key(), "party", "user:carl~", "message", "See <b>page 2</b>"))
                .is(201)
                .id();

        assertThat(carl.get(record + "/conversations").each("message")).containsExactly("See <b>page 2</b>");
        assertThat(carl.get("/inbox").each("message")).containsExactly("See <b>page 2</b>");
        Client session = Session.signIn(new Client(Portal.address()).in(town.own("~")), "carl~", Town.PASSWORD);
        Stream.of("/home", record.replace("/records/", "/records/view?id="))
                .forEach(page -> assertThat(session.page(page).is(200).body()).contains("See &lt;b&gt;page 2"));

        carl.post(record + "/conversations/" + share + "/replies", "{message: 'Done'}")
                .is(201);
        assertThat(anna.get("/inbox").rows("kind", "message")).containsExactly("replied null");
    }

    @Test
    void aParticipantWithoutAMessageBeginsNoConversation() {
        anna.share(record, "participant", "user:carl~");

        assertThat(carl.get(record + "/conversations").total()).isZero();
        assertThat(carl.get("/inbox").rows("channel", "message")).containsExactly("participant null");
    }

    @Test
    void aDeputysInboxHasNothingOfAChat() {
        carl.put("/users/carl~/deputies/dina~", "{}").is(201);

        anna.post(record + "/shares", "{channel: 'chat', party: 'user:carl~', message: 'whisper'}")
                .is(201);
        anna.post(record + "/shares", "{channel: 'participant', party: 'user:carl~', message: 'aloud'}")
                .is(201);

        assertThat(town.as("dina").get("/inbox").rows("channel", "message"))
                .containsExactly("participant aloud", "chat null");
    }
}

package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.ws.rs.POST;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

/** These mailboxes are paused, so no server is called. {@code MailboxesIT} has the filing. */
@OnBothDatabases
class MailboxSettingsIT {
    private static final String POST =
            "{name: 'Post', unit: 'hr~', server: '127.0.0.1:1', username: 'post', secret: 'hidden-word', paused: true";

    private final Town town = new Town();
    private final Client ida = town.withRole("ida", "administrator");

    @Test
    void aBadValueIsRefusedAtItsField() {
        Map.of(
                        "server",
                        "'imap://a b'",
                        "folder",
                        "'INBOX\\r\\nA1 DELETE x'",
                        "unit",
                        "'county~'",
                        "restriction",
                        "['user:gus~']",
                        "secret",
                        "''",
                        "transport",
                        "'none'")
                .forEach((field, value) -> assertThat(
                                ida.put("/mailboxes/post~", POST + ", " + field + ": " + value + "}")
                                        .is(422)
                                        .text("field"))
                        .isEqualTo(field));
        assertThat(ida.put(
                                "/mailboxes/post~",
                                POST + ", signIn: 'oauth2', clientId: 'a', tokenUrl: 'http://127.0.0.1/token'}")
                        .is(422)
                        .text("field"))
                .isEqualTo("tokenUrl");
        ida.put("/mailboxes/post~", POST + ", restriction: ['user:carl~'], paused: false}")
                .refused(409, "would_lock_out");
        assertThat(ida.get("/mailboxes").total()).isZero();
    }

    @Test
    void aMailboxIsItsAuthoritysAndKeepsWhatItNamesFromRetiring() {
        town.putSet("group:readers", List.of("anna~")).is(201);
        Answer saved = ida.put("/mailboxes/post~", POST + ", restriction: ['group:readers~']}")
                .is(201);
        town.admin().patch("/users/gus~", "{roles: ['administrator']}").is(200);

        assertThat(saved.body()).doesNotContain("hidden-word");
        assertThat(town.as("gus").get("/mailboxes").total()).isZero();
        town.as("gus").get("/mailboxes/post~/set-aside").is(404);
        ida.delete("/groups/readers~").refused(409, "in_use");
        assertThat(ida.put("/mailboxes/post~", "{name: 'Letters'}").is(200).text("server"))
                .isEqualTo("127.0.0.1:1");
        ida.delete("/mailboxes/post~").is(204);
        ida.delete("/groups/readers~").is(204);
    }
}

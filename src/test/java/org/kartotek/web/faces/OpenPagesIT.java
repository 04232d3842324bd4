package org.kartotek.web.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Button;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

/** What becomes of an open form while its user looks at more pages than a session remembers. */
@ExtendWith(Portal.class)
class OpenPagesIT {

    private final Town town = new Town();
    private final String record = town.annasRecord("{title: 'Plan'}");
    private final Client browser =
            Session.signIn(new Client(Portal.address()).in(town.own("~")), "anna~", Town.PASSWORD);
    private final Button addNote =
            Button.on(browser.page("/records/view?id=" + record), Map.of("message", "Still here")).stream()
                    .filter(button -> button.name().equals("notes:add"))
                    .findFirst()
                    .orElseThrow();

    @Test
    void listsTakeNoPlaceInTheSession() {
        IntStream.range(0, 101).forEach(any -> browser.page("/cases/list").is(200));
        assertThat(addNote.press(browser).is(200).body()).contains("Still here");
        assertThat(notes()).isEqualTo(1);
    }

    @Test
    void aPageWhoseBeansAreForgottenHasExpired() {
        // This page has no form, so it takes a place among the beans and none among the tokens.
        IntStream.range(0, 101).forEach(any -> browser.page("/signed-out").is(200));
        addNote.press(browser).is(410);
        assertThat(notes()).isZero();
    }

    private long notes() {
        return town.as("anna").get("/records/" + record + "/notes").total();
    }
}

package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.evidence.SharedPostgresql;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;

/** The test edits the tables of the shared server's PostgreSQL while it runs. */
@Slow
@ExtendWith({Chromium.class, Portal.class})
class EditedDatabaseIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client hanne = town.withRole("hanne", "auditor");

    @Test
    void anAuditorIsToldWhatWasEditedInTheirOwnAuthority(Browser page) throws SQLException {
        String id = town.annasRecord("{title: 'Marker'}");
        anna.share("/records/" + id, "send", "user:bo~");
        anna.get("/records/" + id).is(200);
        String read = hanne.get("/audit?action=record_viewed").each("sequence").getFirst();
        String campaign = hanne.post("/campaigns", "{name: 'Yearly', deadline: '2999-01-01'}")
                .is(201)
                .id();
        hanne.post("/campaigns/" + campaign + "/close", null).is(200);
        page.signIn(town, "hanne")
                .open("/review/chain")
                .screenshot("evidence-start")
                .press("Compare with the log")
                .shows("agree with the log");
        Client elsewhere = new Town().withRole("hanne", "auditor");
        String edits =
                "UPDATE record SET title = reverse(title) WHERE id = %s; UPDATE read_log SET restricted = NOT restricted WHERE trail_number = %s;"
                        .concat(" UPDATE campaign_item SET party_name = reverse(party_name) WHERE campaign_id = %s")
                        .formatted(id, read, campaign);

        try (Connection database = SharedPostgresql.connect();
                Statement statement = database.createStatement()) {
            statement.execute(edits);
            try {
                Answer check = hanne.get("/audit/evidence").is(200);
                assertThat(check.text("intact")).isEqualTo("false");
                assertThat(check.json().get("differences").findValuesAsText("id"))
                        .containsExactly(campaign, id, read);
                assertThat(check.body()).doesNotContain("Marker", "rekraM");
                assertThat(elsewhere.get("/audit/evidence").text("intact")).isEqualTo("true");
                page.reload()
                        .shows(
                                "Differences from the log: 3",
                                "\"Frozen evidence\" differs",
                                "Read " + read + " has been altered")
                        .isAccessible()
                        .screenshot("evidence-differences");
            } finally {
                // Each edit undoes itself.
                statement.execute(edits);
            }
        }
    }
}

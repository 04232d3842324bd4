package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.evidence.SharedPostgresql;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Session;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;

/** The log of an earlier format has a replaced text's hash alone, which is what deleting the kept text leaves. */
@Slow
@ExtendWith(Portal.class)
class UnkeptTextIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");

    @Test
    void aTextThatWasNotKeptIsAVersionWithItsAuthorAndNoText() throws SQLException {
        String id = town.annasRecord("{title: 'Plan', text: 'One'}");
        String record = "/records/" + id;
        anna.patch(record, "{text: 'Two'}").is(200);
        try (Connection database = SharedPostgresql.connect();
                Statement statement = database.createStatement()) {
            assertThat(statement.executeUpdate("DELETE FROM record_text_past WHERE record_id = " + id))
                    .isOne();
        }

        assertThat(anna.get(record + "/versions").rows("version", "by", "text"))
                .containsExactly("2 anna~ Two", "1 anna~ null");
        anna.post(record + "/versions/1/restore", null).refused(409, "text_not_kept");
        assertThat(Session.signIn(new Client(Portal.address()), town.own("anna~"), Town.PASSWORD)
                        .page("/records/versions?id=" + id)
                        .is(200)
                        .body())
                .contains("Its text was not kept", "Two");
    }
}

package org.kartotek.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;

/** The test stands in for another node on the shared server's PostgreSQL. */
@Slow
@ExtendWith(Portal.class)
class LateReadIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client hanne = town.withRole("hanne", "auditor");

    @Test
    void aReadThatAnotherNodeCommitsLateIsNeitherSkippedNorLeftOutOfItsSeal() throws SQLException {
        String record = anna.record("{title: 'Read'}");
        Follower follower = new Follower(hanne);
        follower.catchUp(1000);
        try (Connection node = SharedPostgresql.connect();
                Statement statement = node.createStatement()) {
            node.setAutoCommit(false);
            statement.execute(
                    town.own(
                            "INSERT INTO read_log VALUES (nextval('trail_numbers'), 1, 'bo~', 'signed_in', 'town~', NULL, NULL, FALSE, '{}')"));
            anna.get(record).is(200);

            assertThat(follower.catchUp(1000)).isEmpty();
            assertThat(hanne.get("/audit/evidence").text("unsealedReads")).isEqualTo("1");
            node.commit();
        }

        assertThat(Follower.each("actor", follower.catchUp(1000))).containsExactly("bo~", "anna~");
        Answer check = hanne.get("/audit/evidence");
        assertThat(check.text("intact") + " " + check.text("unsealedReads")).isEqualTo("true 0");
    }
}

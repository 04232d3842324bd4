package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.sql.Connection;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.Postgresql;

/** A node that was stopped in the middle of a write, with the write lock held. */
record FrozenNode(Jar node, Client user, CompletableFuture<Answer> write) implements AutoCloseable {
    static final String SECONDS = "10";

    /** What a node logs when its database sessions have been ended. */
    static final String LOST_SESSIONS =
            "PSQLException|terminating connection|connection has been closed|I/O error occurred|status 500"
                    + "|physical connection is not usable";

    /** A write ends by moving the head of the log, so a lock on that holds the write still while the node is stopped. */
    static FrozenNode duringAWrite(Jar node, Client user, Postgresql database) throws Exception {
        try (Connection obstacle = database.connect()) {
            obstacle.setAutoCommit(false);
            obstacle.createStatement().execute("SELECT * FROM change_head FOR UPDATE");
            CompletableFuture<Answer> write =
                    CompletableFuture.supplyAsync(() -> user.post("/records", "{title: 'Frozen'}"));
            String waiting = "SELECT COUNT(*) FROM pg_stat_activity"
                    + " WHERE wait_event_type = 'Lock' AND query ILIKE '%change_head%'";
            await().atMost(Duration.ofMinutes(1)).until(() -> database.number(waiting) == 1);
            node.signal("STOP");
            obstacle.rollback();
            return new FrozenNode(node, user, write);
        }
    }

    /** The write fails and leaves nothing, and the node works again by itself. */
    void thawsWithoutCommitting() throws Exception {
        node.signal("CONT");
        write.join().refused(500, "internal_error");
        assertThat(user.get("/records?q=frozen").total()).isZero();
        user.record("{title: 'Thawed'}");
    }

    /** A stopped process could not be shut down. */
    @Override
    public void close() throws Exception {
        node.signal("CONT");
    }
}

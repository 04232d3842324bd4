package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.LargeChange;
import org.kartotek.support.LargeChange.Kind;
import org.kartotek.support.LargeChange.Moment;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Postgresql;
import org.kartotek.support.Town;

/** A few kills inside long jobs. {@link JobFaultTrial} has every kind of job at every moment. */
@OwnServers
class KilledJobsIT {
    static final int RECORDS = 1_500;

    @TempDir
    Path folder;

    @Test
    void aKilledJobIsRemovedOrFinishedAtTheNextStartAfterARestoreAndByAnotherNode() throws Exception {
        Map<String, String> settings = Map.of("KARTOTEK_ADMIN_PASSWORD", Town.PASSWORD);
        LargeChange tooEarly;
        LargeChange inEffect;
        try (Jar server = Jar.serve(folder, settings)) {
            tooEarly = new LargeChange(setUp(server), Kind.IMPORT, RECORDS);
            killDuring(tooEarly, Moment.STORING, server);
        }
        try (Jar server = Jar.serve(folder, settings)) {
            assertThat(tooEarly.assertAllOrNothing(server.address())).isEqualTo("failed");
            inEffect = new LargeChange(admin(server), Kind.HANDOVER, RECORDS);
            killDuring(inEffect, Moment.FINISHING, server);
        }
        new Jar(folder, settings, "backup", "half-way.zip").ends(0);
        try (Jar server = Jar.serve(folder, settings)) {
            assertThat(inEffect.assertAllOrNothing(server.address())).isEqualTo("done");
        }
        onPostgresql(inEffect);
    }

    private void onPostgresql(LargeChange inTheBackup) throws Exception {
        try (Postgresql database = new Postgresql(folder.resolve("postgres"))) {
            Map<String, String> settings = Map.of("KARTOTEK_DB_URL", database.url());
            new Jar(folder, settings, "restore", "half-way.zip", "--data", "one").ends(0);
            assertThat(database.number("SELECT COUNT(*) FROM planned_record")).isPositive();
            try (Jar one = Jar.serve(folder, settings, "--data", "one");
                    Jar two = Jar.serve(folder, settings, "--data", "two")) {
                assertThat(inTheBackup.assertAllOrNothing(two.address())).isEqualTo("done");

                LargeChange cancelled = new LargeChange(admin(two), Kind.IMPORT, 20 * RECORDS);
                CompletableFuture<Answer> answer = cancelled.start(one.address());
                admin(two)
                        .post(cancelled.awaitMoment(one.address(), Moment.DECIDING) + "/cancel", null)
                        .is(200);
                answer.join().refused(409, "cancelled");

                LargeChange inEffect = new LargeChange(admin(two), Kind.BULK_CHANGE, RECORDS);
                killDuring(inEffect, Moment.FINISHING, one);
                skipTheWaitForDeadJobs(database);
                assertThat(inEffect.assertAllOrNothing(two.address())).isEqualTo("done");
                assertNoHiddenRows(database);
            }
        }
    }

    /** Sets up the town, and returns its administrator. */
    static Client setUp(Jar server) throws IOException {
        Client admin = admin(server);
        admin.put("/units/town~", "{name: 'Town'}").is(201);
        return admin;
    }

    static Client admin(Jar server) throws IOException {
        return new Client(server.address()).in("-one").signIn("admin", Town.PASSWORD);
    }

    static void killDuring(LargeChange change, Moment moment, Jar server) throws IOException {
        CompletableFuture<Answer> answer = change.start(server.address());
        change.awaitMoment(server.address(), moment);
        server.kill();
        assertThat(answer.handle((whole, failure) -> whole).join())
                .as("the answer of a job that was killed")
                .isNull();
    }

    static void skipTheWaitForDeadJobs(Postgresql database) throws SQLException {
        database.number("UPDATE job SET seen_at = 0 RETURNING 1");
    }

    static void assertNoHiddenRows(Postgresql database) throws SQLException {
        for (String table : new String[] {"record", "record_grant", "case_file", "planned_record", "planned_case"}) {
            assertThat(database.number("SELECT COUNT(*) FROM " + table + " WHERE began < 0"))
                    .as(table)
                    .isZero();
        }
    }
}

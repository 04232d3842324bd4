package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.LargeChange;
import org.kartotek.support.LargeChange.Kind;
import org.kartotek.support.LargeChange.Moment;
import org.kartotek.support.Postgresql;
import org.kartotek.support.Town;

/** Kills inside each kind of job, at each stage. Too long for each build; the command is in docs/operations.md. */
class JobFaultTrial {
    private static final Map<String, String> SETTINGS = Map.of("KARTOTEK_ADMIN_PASSWORD", Town.PASSWORD);
    private static final int JOB_RECORDS = 2_000;

    /** Each server checks what its predecessor left, and is then killed inside the next job. */
    @Test
    void killsInsideJobsLeaveAllOrNothingOnDerby(@TempDir Path folder) throws Exception {
        Jar server = Jar.serve(folder, SETTINGS);
        try {
            KilledJobsIT.setUp(server);
            for (Kind kind : Kind.values()) {
                for (Moment moment : Moment.values()) {
                    LargeChange change = new LargeChange(KilledJobsIT.admin(server), kind, JOB_RECORDS);
                    KilledJobsIT.killDuring(change, moment, server);
                    server = Jar.serve(folder, SETTINGS);
                    checkAfterKill(change, moment, server);
                }
            }
        } finally {
            server.close();
        }
        new Jar(folder, Map.of(), "verify").ends(0);
    }

    @Test
    void killsInsideJobsAreMendedByAnotherNode(@TempDir Path folder) throws Exception {
        try (Postgresql database = new Postgresql(folder.resolve("postgres"))) {
            Map<String, String> settings =
                    Map.of("KARTOTEK_ADMIN_PASSWORD", Town.PASSWORD, "KARTOTEK_DB_URL", database.url());
            try (Jar survivor = Jar.serve(folder, settings, "--data", "survivor")) {
                Client admin = KilledJobsIT.setUp(survivor);
                for (Kind kind : Kind.values()) {
                    for (Moment moment : Moment.values()) {
                        try (Jar killed = Jar.serve(folder, settings, "--data", "killed")) {
                            LargeChange change = new LargeChange(admin, kind, JOB_RECORDS);
                            KilledJobsIT.killDuring(change, moment, killed);
                            checkAfterKill(change, moment, survivor);
                            KilledJobsIT.assertNoHiddenRows(database);
                        }
                    }
                }
            }
            new Jar(folder, settings, "verify", "--data", "survivor").ends(0);
        }
    }

    /** A job that left nothing must be able to run again. */
    private static void checkAfterKill(LargeChange change, Moment moment, Jar server) throws IOException {
        assertThat(change.assertAllOrNothing(server.address()))
                .isEqualTo(moment == Moment.FINISHING ? "done" : "failed");
        if (moment != Moment.FINISHING) {
            change.start(server.address()).join().is(200);
            assertThat(change.assertAllOrNothing(server.address())).isEqualTo("done");
        }
    }
}

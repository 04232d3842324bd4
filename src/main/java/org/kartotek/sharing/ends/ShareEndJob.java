package org.kartotek.sharing.ends;

import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import org.kartotek.common.JobPace;
import org.kartotek.store.BackgroundJobs;

/** Warns of ends that are near, and gives the shares that ended in a batch their own entries in the log. */
@Singleton
@DependsOn("Database")
@TransactionManagement(TransactionManagementType.BEAN)
public class ShareEndJob {
    /** A timer that is still running holds up the server's stop. */
    private static final Duration LONGEST_RUN = Duration.ofMillis(1_500);

    @Inject
    private ShareEndSteps steps;

    @Inject
    private BackgroundJobs jobs;

    @Schedule(hour = "*", minute = "*", second = "1/2", persistent = false)
    public void run() {
        jobs.runOnOneNode("ends of shares", lock -> {
            Instant stop = Instant.now().plus(LONGEST_RUN);
            JobPace.begin();
            try {
                while (Instant.now().isBefore(stop) && steps.hasWork()) {
                    jobs.write(lock, steps::step);
                    JobPace.giveWay();
                }
            } finally {
                JobPace.end();
            }
        });
    }
}

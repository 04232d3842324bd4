package org.kartotek.jobs;

import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import org.kartotek.store.BackgroundJobs;
import org.kartotek.store.Postgres;

/** Stores the progress of this node's jobs, passes on wishes to cancel them, and ends the jobs of dead nodes. */
@Singleton
@DependsOn("Database")
@TransactionManagement(TransactionManagementType.BEAN)
// Cleaning up can take a minute, and progress must be stored meanwhile.
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
public class JobWatch {
    /** A node that was only slow loses its job. That is safe, since each step of a job checks whose it is. */
    private static final Duration DEAD_AFTER = Duration.ofSeconds(20);

    @Inject
    private JobTable table;

    @Inject
    private JobRunner runner;

    @Inject
    private BackgroundJobs timers;

    @Schedule(hour = "*", minute = "*", second = "*", persistent = false)
    public void reportProgress() {
        timers.runOnThisNode("progress of jobs", () -> {
            for (Job job : runner.running().values()) {
                table.reportProgress(job);
                if (table.find(job.id()).filter(JobRow::cancelWanted).isPresent()) {
                    job.progress().cancel();
                }
            }
        });
    }

    @Schedule(hour = "*", minute = "*", second = "*/2", persistent = false)
    public void endDeadJobs() {
        timers.runOnThisNode("clean-up after jobs", () -> {
            for (JobRow row : table.unended()) {
                boolean mayRunElsewhere = Postgres.isUsed()
                        && !row.node().equals(JobTable.THIS_NODE)
                        && row.seenAt().plus(DEAD_AFTER).isAfter(Instant.now());
                if (!mayRunElsewhere) {
                    runner.takeOver(row);
                }
            }
        });
    }
}

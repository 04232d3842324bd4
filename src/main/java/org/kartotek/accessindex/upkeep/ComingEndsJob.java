package org.kartotek.accessindex.upkeep;

import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IORunnable;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.common.JobPace;
import org.kartotek.store.BackgroundJobs;

/** Gets the access index ready for many shares that are about to end at once, so that no list waits while it reads them. */
@Singleton
@DependsOn("Database")
@TransactionManagement(TransactionManagementType.BEAN)
public class ComingEndsJob {
    /** When the moment comes, the log is read from where the preparation began, so that must not be long before. */
    private static final Duration AHEAD = Duration.ofSeconds(8);

    private static final Duration KEPT = Duration.ofMinutes(1);

    @Inject
    private AccessIndex index;

    @Inject
    private IndexReads reads;

    @Inject
    private BackgroundJobs jobs;

    @Schedule(hour = "*", minute = "*", second = "*/2", persistent = false)
    public void onSchedule() {
        jobs.runOnThisNode("preparation for ends of shares", this::run);
    }

    private void run() throws IOException {
        Instant now = Instant.now();
        index.forgetEndsBefore(now.minus(KEPT));
        List<IORunnable> steps = new ArrayList<>();
        reads.run(() -> steps.addAll(index.stepsBeforeEnds(now, now.plus(AHEAD))));
        JobPace.begin();
        try {
            for (IORunnable step : steps) {
                reads.run(step);
                JobPace.giveWay();
            }
        } finally {
            JobPace.end();
        }
    }
}

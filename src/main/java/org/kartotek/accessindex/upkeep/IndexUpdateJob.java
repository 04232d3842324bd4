package org.kartotek.accessindex.upkeep;

import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.logging.Logger;
import org.kartotek.accessindex.DerivedIndex;
import org.kartotek.accessindex.LogPosition;
import org.kartotek.common.ExceptionSummary;
import org.kartotek.store.BackgroundJobs;

/** Catches up and saves in the background, so that neither a request nor a restart has much left to do. */
@Singleton
@DependsOn("Database")
@TransactionManagement(TransactionManagementType.BEAN)
public class IndexUpdateJob {

    private static final Logger LOG = Logger.getLogger(IndexUpdateJob.class.getName());

    @Inject
    private Instance<DerivedIndex<?>> indexes;

    @Inject
    private IndexReads reads;

    @Inject
    private BackgroundJobs jobs;

    @Schedule(hour = "*", minute = "*", second = "*/15", persistent = false)
    public void onSchedule() {
        jobs.runOnThisNode("upkeep of the index", this::run);
    }

    public void run() {
        for (DerivedIndex<?> index : indexes) {
            try {
                catchUp(index);
                index.saveIfDue();
            } catch (IOException e) {
                LOG.warning("The index of " + index.name() + " could not be saved, and is tried again: "
                        + ExceptionSummary.withMessages(e));
            }
        }
    }

    /** As {@link #run}, but it saves every index, and fails if it cannot. */
    public void runAndSave() throws IOException {
        for (DerivedIndex<?> index : indexes) {
            catchUp(index);
            index.save();
        }
    }

    private void catchUp(DerivedIndex<?> index) throws IOException {
        LogPosition head = reads.head();
        reads.run(() -> index.catchUp(head));
    }
}

package org.kartotek.accessindex;

import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.IOException;
import org.kartotek.audit.Reads;
import org.kartotek.common.ExceptionSummary;
import org.kartotek.store.BackgroundJobs;

/** Catches up and saves in the background, so that neither a request nor a restart has much left to do. */
@Singleton
@DependsOn("Database")
// Saving must be outside the read. A slow read is repeated, and its last attempt holds the write lock.
@TransactionManagement(TransactionManagementType.BEAN)
public class IndexUpdateJob {
    /** Catches up one index in a read of its own. */
    @ApplicationScoped
    public static class Reader {
        @Reads
        @Transactional
        public void catchUp(DerivedIndex index) {
            index.catchUp();
        }
    }

    @Inject
    private Instance<DerivedIndex> indexes;

    @Inject
    private Reader reader;

    @Inject
    private BackgroundJobs jobs;

    @Schedule(hour = "*", minute = "*", second = "*/15", persistent = false)
    public void onSchedule() {
        jobs.runOnThisNode("upkeep of the index", this::run);
    }

    public void run() {
        for (DerivedIndex index : indexes) {
            reader.catchUp(index);
            try {
                index.save();
            } catch (IOException e) {
                DerivedIndex.LOG.warning("The index of " + index.name() + " could not be saved, and is tried again: "
                        + ExceptionSummary.withMessages(e));
            }
        }
    }
}

package org.kartotek.records.plans;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.kartotek.common.Caller;
import org.kartotek.common.JobPace;
import org.kartotek.common.Progress;
import org.kartotek.jobs.Job;
import org.kartotek.records.Viewer;

/** The short transactions of a planned change. Inside a write, each is simply a part of that write. */
@ApplicationScoped
public class PlanSteps {
    @Inject
    private PlanTransactions transactions;

    @Resource
    private TransactionSynchronizationRegistry transaction;

    /** A refusal is logged as that of a change. The step may be run more than once. */
    public <T> T read(Caller caller, Function<Viewer, T> step) {
        giveWay();
        return transactions.read(caller, step);
    }

    /** Decides the items a few at a time, each batch in one read. */
    public <T> void readEach(
            Caller caller, List<T> items, int atOnce, Progress progress, BiConsumer<Viewer, List<T>> step) {
        for (int start = 0; start < items.size(); start += atOnce) {
            List<T> batch = items.subList(start, Math.min(start + atOnce, items.size()));
            progress.checkCancelled();
            read(caller, viewer -> {
                step.accept(viewer, batch);
                return batch;
            });
            progress.advance(batch.size());
        }
    }

    /**
     * A plain transaction, as for a query that is too long to be run again whenever someone writes. It may or may not
     * see what is committed meanwhile, which then comes as {@link Changes}.
     */
    public <T> T withoutLock(Supplier<T> work) {
        return transactions.withoutLock(work);
    }

    /** Stores what the work notes in the read log, even if the caller has meanwhile lost their account. */
    void note(Runnable notes) {
        transactions.note(notes);
    }

    <T> T write(Caller caller, Function<Viewer, T> step) {
        return transactions.write(caller, step);
    }

    void write(Job job, Runnable step) {
        transactions.writeForJob(job, step);
    }

    StepWriter writerFor(Job job) {
        return new StepWriter(step -> {
            giveWay();
            return transactions.writeForJob(job, step);
        });
    }

    /** Inside a transaction the write lock may be held. */
    private void giveWay() {
        if (transaction.getTransactionKey() == null) {
            JobPace.giveWay();
        }
    }
}

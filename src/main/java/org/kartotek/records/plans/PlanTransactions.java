package org.kartotek.records.plans;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.ReadLog;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.jobs.Job;
import org.kartotek.jobs.JobTable;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;

/** The transactions behind {@link PlanSteps}, in a bean of their own since calls within a bean are not intercepted. */
@ApplicationScoped
public class PlanTransactions {
    @Inject
    private AccessGuard guard;

    @Inject
    private ReadLog reads;

    @Inject
    private ChangeLog log;

    @Inject
    private JobTable jobs;

    @Reads
    @Transactional
    <T> T read(Caller caller, Function<Viewer, T> step) {
        reads.countRefusalAsChange();
        return step.apply(guard.viewer(caller));
    }

    @Reads
    @Transactional
    void note(Runnable notes) {
        notes.run();
    }

    @Transactional
    <T> T withoutLock(Supplier<T> step) {
        return step.get();
    }

    @Writes
    @Transactional
    <T> T write(Caller caller, Function<Viewer, T> step) {
        return step.apply(guard.viewer(caller));
    }

    /** Returns how long the step held the lock, in nanoseconds. */
    @Writes
    @Transactional
    long writeForJob(Job job, Runnable step) {
        long start = System.nanoTime();
        jobs.requireGoesOn(job);
        step.run();
        log.change().flush();
        return System.nanoTime() - start;
    }
}

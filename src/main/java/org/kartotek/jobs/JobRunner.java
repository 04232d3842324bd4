package org.kartotek.jobs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.ExceptionSummary;
import org.kartotek.common.JobPace;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;

/** Runs long work as a job: it is listed with its progress, can be cancelled, and is cleaned up after a crash. */
@ApplicationScoped
public class JobRunner {
    @FunctionalInterface
    public interface Work<T, E extends Exception> {
        T run(Job job) throws E;
    }

    private static final Logger LOG = Logger.getLogger(JobRunner.class.getName());
    private static final Duration LOOK_AGAIN = Duration.ofMillis(100);

    @Inject
    private JobTable table;

    @Inject
    private Event<JobStopped> stopped;

    private final Map<Long, Job> running = new ConcurrentHashMap<>();

    /**
     * Runs the work in this thread, which must be outside any transaction. The caller has checked that the owner may
     * start it. The work reports to the progress, and stops when {@link Progress#checkCancelled} says so.
     */
    public <T, E extends Exception> T run(String owner, JobKind kind, Progress progress, Work<T, E> work) throws E {
        Job job = add(owner, kind, progress);
        String problem = "server_error";
        try {
            awaitTurn(job);
            JobPace.begin();
            T result = work.run(job);
            problem = null;
            return result;
        } catch (Refusal refusal) {
            problem = refusal.code();
            throw problem.equals("cancelled") && kind != JobKind.IMPORT ? Refusal.conflict("cancelled.job") : refusal;
        } finally {
            end(job, problem);
        }
    }

    /** The jobs that this process runs now, by id. Their progress is newer than what is stored. */
    public Map<Long, Job> running() {
        return Collections.unmodifiableMap(running);
    }

    /** Ends a job whose process or thread is gone. */
    void takeOver(JobRow row) {
        Job job = new Job(row.id(), new Progress());
        if (running.putIfAbsent(job.id(), job) != null) {
            return;
        }
        try {
            if (table.takeOver(row)) {
                cleanUp(job, "interrupted");
            }
        } finally {
            running.remove(job.id(), job);
        }
    }

    private Job add(String owner, JobKind kind, Progress progress) {
        try {
            return new Job(table.add(owner, kind, id -> running.put(id, new Job(id, progress))), progress);
        } catch (RuntimeException e) {
            running.values().removeIf(job -> job.progress().equals(progress));
            throw e;
        }
    }

    private void awaitTurn(Job job) {
        if (table.find(job.id()).orElseThrow().status() != JobStatus.WAITING) {
            return;
        }
        while (table.hasEarlierChange(job.id())) {
            job.progress().checkCancelled();
            try {
                Thread.sleep(LOOK_AGAIN);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                throw Refusal.conflict("interrupted");
            }
        }
        table.begin(job);
    }

    /** A failure here does not alter what the job did, so the caller still gets its result or its refusal. */
    private void end(Job job, @Nullable String problem) {
        try {
            cleanUp(job, problem);
        } catch (RuntimeException e) {
            LOG.warning("Job " + job.id() + " could not be ended, and that is tried again: "
                    + ExceptionSummary.withMessages(e));
        } finally {
            JobPace.end();
            running.remove(job.id());
        }
    }

    private void cleanUp(Job job, @Nullable String problem) {
        JobRow row = table.find(job.id()).orElseThrow();
        if (row.kind().changesData() && row.status() != JobStatus.WAITING) {
            stopped.fire(new JobStopped(job, row));
        }
        table.end(job, problem);
    }
}

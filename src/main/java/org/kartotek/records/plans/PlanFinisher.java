package org.kartotek.records.plans;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.common.Progress;
import org.kartotek.jobs.Job;
import org.kartotek.jobs.JobRow;
import org.kartotek.jobs.JobStatus;
import org.kartotek.jobs.JobStopped;
import org.kartotek.records.model.JobDiscarded;
import org.kartotek.records.storage.JobCompleter;
import org.kartotek.records.storage.JobRowWriter;
import org.kartotek.store.EntityLoader;

/**
 * Runs when a job has stopped, also after a crash. If the job took effect, its rows are brought up to date and logged one
 * by one. If it did not, they are deleted. Either can be begun again at any point.
 */
@ApplicationScoped
public class PlanFinisher {
    @Inject
    private PlanSteps steps;

    @Inject
    private JobCompleter completer;

    @Inject
    private JobRowWriter rows;

    @Inject
    private ChangeLog log;

    @Inject
    private Event<JobDiscarded> discarded;

    void finish(@Observes JobStopped stopped) {
        Job job = stopped.job();
        StepWriter writer = steps.writerFor(job);
        // Under the lock, so that a commit of the job's that was still on its way is seen.
        List<JobEffect> open = new ArrayList<>();
        steps.write(
                job,
                () -> log.openEffect()
                        .filter(effect -> effect.jobId() == job.id())
                        .ifPresent(open::add));
        if (!open.isEmpty()) {
            complete(open.getFirst(), writer, job.progress());
            steps.write(job, () -> log.change().setOpenEffect(0));
        } else if (stopped.row().status() != JobStatus.FINISHING) {
            discard(stopped.row(), writer);
        }
    }

    private void complete(JobEffect effect, StepWriter writer, Progress progress) {
        writer.writeEach(EntityLoader.listOf(effect.records()), ids -> {
            completer.completeRecords(effect, ids);
            progress.advance(ids.size());
        });
        writer.writeEach(EntityLoader.listOf(effect.cases()), ids -> {
            completer.completeCases(effect, ids);
            progress.advance(ids.size());
        });
    }

    private void discard(JobRow job, StepWriter writer) {
        long mark = JobEffect.markOf(job.id());
        List<Long> records = steps.withoutLock(() -> rows.findIds(mark, "record", job.lastRecord()));
        writer.writeEach(records, ids -> {
            for (long id : ids) {
                rows.deleteRecord(mark, id).forEach(rows::deleteBytesIfUnused);
            }
        });
        List<Long> cases = deleteAll(mark, "case_file", job.lastCase(), writer);
        deleteAll(mark, "planned_record", 0, writer);
        deleteAll(mark, "planned_case", 0, writer);
        discarded.fire(new JobDiscarded(job.id(), StoredPlan.bits(records), StoredPlan.bits(cases)));
    }

    private List<Long> deleteAll(long mark, String table, long above, StepWriter writer) {
        List<Long> found = steps.withoutLock(() -> rows.findIds(mark, table, above));
        writer.writeEach(found, ids -> ids.forEach(id -> rows.delete(mark, table, id)));
        return found;
    }
}

package org.kartotek.records.plans;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogHead;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.effects.JobEffects;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.common.holds.HoldCheck;
import org.kartotek.jobs.Job;
import org.kartotek.jobs.JobKind;
import org.kartotek.jobs.JobRunner;
import org.kartotek.jobs.JobTable;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.JobPrepared;
import org.kartotek.records.model.JobUnprepared;

/**
 * Makes a change to many records or cases. A small one is one ordinary write. A large one is a job: it is decided in
 * short reads, stored in short writes as hidden rows, and then made true by one entry in the log. {@link PlanFinisher}
 * does the rest.
 */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class PlanRunner {
    /** A change to more items than this is not made in one write. */
    public static final int MOST_IN_ONE_WRITE = 250;

    /** After this many tries, a plan that keeps being outdated is made again under the write lock. */
    private static final int TRIES_WITHOUT_LOCK = 5;

    /** A plan that is not carried out, and what the caller would have been told. */
    public record Draft<R>(Plan plan, R result, boolean needsJob) {}

    /** What a plan was decided on. A write's organisation also has what fell due while it waited for the lock. */
    private record KnownState(LogHead head, Organisation organisation) {}

    /** What has happened since a plan was last brought up to date. */
    private record News(KnownState state, Changes changes, boolean outdatesAll) {}

    @Inject
    private PlanSteps steps;

    @Inject
    private PlanStore store;

    @Inject
    private DirectWriter directWriter;

    @Inject
    private ChangeFinder changeFinder;

    @Inject
    private JobRunner jobs;

    @Inject
    private JobTable jobTable;

    @Inject
    private JobEffects effects;

    @Inject
    private ChangeLog log;

    @Inject
    private Event<JobPrepared> prepared;

    @Inject
    private Event<JobUnprepared> unprepared;

    @Inject
    private HoldCheck holds;

    public <R> R run(Planner<R> planner) {
        return run(planner, new Progress());
    }

    public <R> R run(Planner<R> planner, Progress progress) {
        Caller caller = planner.caller();
        Plan plan = new Plan(progress);
        if (steps.read(caller, planner::needsJob)) {
            try {
                return jobs.run(caller.username(), planner.kind(), progress, job -> runAsJob(planner, plan, job));
            } catch (Refusal refusal) {
                if (planner.isRefused()) {
                    return planner.result(plan);
                }
                throw refusal;
            }
        }
        return steps.write(caller, viewer -> {
            planner.planAll(plan, steps);
            writeDirectly(planner, viewer, plan);
            planner.afterCommit(steps);
            return planner.result(plan);
        });
    }

    /** Decides the change, with all its checks, and stores nothing. It holds up no write. */
    public <R> Draft<R> draft(Planner<R> planner, Progress progress) {
        boolean needsJob = steps.read(planner.caller(), planner::needsJob);
        Plan plan = new Plan(progress);
        planner.planAll(plan, steps);
        return new Draft<>(plan, planner.result(plan), needsJob);
    }

    private <R> R runAsJob(Planner<R> planner, Plan plan, Job job) {
        Caller caller = planner.caller();
        StoredPlan stored = new StoredPlan(job, caller, plan, steps.writerFor(job));
        KnownState decidedOn = steps.read(caller, viewer -> new KnownState(log.head(), viewer.organisation()));
        planAll(planner, plan);
        steps.read(caller, viewer -> checkNeedsNobodyElse(planner, viewer, plan));
        boolean isLarge = plan.size() > MOST_IN_ONE_WRITE;
        boolean done = false;
        for (int tries = 1; !done; tries++) {
            // The first round is long, so a second takes in what happened during it.
            for (int round = 0; round < (isLarge ? 2 : 1); round++) {
                KnownState before = decidedOn;
                News news = steps.read(caller, viewer -> newsSince(before, planner, viewer));
                planAgain(planner, plan, news);
                decidedOn = news.state();
                if (isLarge) {
                    store.store(stored, (records, cases) -> prepared.fire(new JobPrepared(job.id(), records, cases)));
                }
            }
            done = tryToTakeEffect(planner, stored, decidedOn, isLarge, tries >= TRIES_WITHOUT_LOCK);
        }
        planner.afterCommit(steps);
        return planner.result(plan);
    }

    /** The owner's session and rights are checked here, under the lock. Returns false if the plan is outdated. */
    private boolean tryToTakeEffect(
            Planner<?> planner, StoredPlan stored, KnownState decidedOn, boolean isLarge, boolean isLastTry) {
        return steps.write(planner.caller(), viewer -> {
            Job job = stored.job();
            jobTable.requireGoesOn(job);
            job.progress().checkCancelled();
            News news = newsSince(decidedOn, planner, viewer);
            if (news.outdatesAll() && !isLastTry) {
                return false;
            }
            planAgain(planner, stored.plan(), news);
            if (isLarge) {
                store.store(stored, (records, cases) -> unprepared.fire(new JobUnprepared(job.id(), records, cases)));
                checkNeedsNobodyElse(planner, viewer, stored.plan());
                planner.beforeEffect(viewer, stored.plan());
                logEffect(stored, planner.kind(), viewer);
                planner.afterEffect(viewer, stored.plan());
            } else {
                writeDirectly(planner, viewer, stored.plan());
            }
            jobTable.markAsFinishing(job);
            return true;
        });
    }

    private News newsSince(KnownState before, Planner<?> planner, Viewer viewer) {
        KnownState now = new KnownState(log.head(), viewer.organisation());
        Changes changes = changeFinder.between(before.head(), now.head());
        // The cache hands out the same object until the organisation changes.
        boolean organisationChanged = !now.organisation().equals(before.organisation());
        return new News(now, changes, organisationChanged || planner.isOutdated(viewer, changes));
    }

    private void planAgain(Planner<?> planner, Plan plan, News news) {
        if (news.outdatesAll()) {
            planAll(planner, plan);
        } else {
            planner.planAgain(plan, steps, news.changes());
        }
    }

    private void planAll(Planner<?> planner, Plan plan) {
        plan.clear();
        planner.planAll(plan, steps);
        if (planner.isRefused()) {
            // The job is listed as failed for this reason, while its caller gets the result.
            throw Refusal.conflict("import_problems");
        }
    }

    private void writeDirectly(Planner<?> planner, Viewer viewer, Plan plan) {
        checkNeedsNobodyElse(planner, viewer, plan);
        planner.beforeEffect(viewer, plan);
        directWriter.write(viewer.username(), plan);
        planner.afterEffect(viewer, plan);
    }

    private void logEffect(StoredPlan stored, JobKind kind, Viewer viewer) {
        Change change = log.change();
        long jobId = stored.job().id();
        long sequence = change.log(
                viewer.username(),
                Action.JOB_TOOK_EFFECT,
                LogTarget.authority(viewer.user().authority()),
                new Differences().set("job", jobId).set("jobKind", kind));
        effects.store(sequence, jobId, viewer.username(), stored.allRecords(), stored.allCases());
        change.setOpenEffect(sequence);
    }

    private Plan checkNeedsNobodyElse(Planner<?> planner, Viewer viewer, Plan plan) {
        holds.check(viewer.username(), () -> planner.widening(viewer, plan));
        return plan;
    }
}

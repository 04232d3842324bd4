package org.kartotek.secondperson;

import org.kartotek.common.Caller;
import org.kartotek.jobs.JobKind;
import org.kartotek.records.Viewer;
import org.kartotek.records.plans.Changes;
import org.kartotek.records.plans.Plan;
import org.kartotek.records.plans.PlanSteps;
import org.kartotek.records.plans.Planner;

/** A change to many that a second person has confirmed. The confirmation is stored in the write with which it takes effect. */
record ConfirmedPlanner<R>(Planner<R> held, Runnable confirm) implements Planner<R> {
    @Override
    public Caller caller() {
        return held.caller();
    }

    @Override
    public JobKind kind() {
        return held.kind();
    }

    @Override
    public boolean needsJob(Viewer viewer) {
        return held.needsJob(viewer);
    }

    @Override
    public void planAll(Plan plan, PlanSteps steps) {
        held.planAll(plan, steps);
    }

    @Override
    public boolean isOutdated(Viewer viewer, Changes changes) {
        return held.isOutdated(viewer, changes);
    }

    @Override
    public void planAgain(Plan plan, PlanSteps steps, Changes changes) {
        held.planAgain(plan, steps, changes);
    }

    @Override
    public R result(Plan plan) {
        return held.result(plan);
    }

    @Override
    public void beforeEffect(Viewer viewer, Plan plan) {
        confirm.run();
        held.beforeEffect(viewer, plan);
    }

    @Override
    public void afterEffect(Viewer viewer, Plan plan) {
        held.afterEffect(viewer, plan);
    }

    @Override
    public void afterCommit(PlanSteps steps) {
        held.afterCommit(steps);
    }
}

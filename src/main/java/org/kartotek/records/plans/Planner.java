package org.kartotek.records.plans;

import java.util.Optional;
import org.kartotek.common.Caller;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.jobs.JobKind;
import org.kartotek.records.Viewer;

/**
 * Decides one change to many records or cases, without storing anything. Others go on writing meanwhile, so it is asked
 * again about what they have changed, the last time under the write lock. It is used once.
 *
 * @param <R> what the caller is told
 */
public interface Planner<R> {
    Caller caller();

    JobKind kind();

    /** Checks the caller and the input, and says whether the change is too large for one ordinary write. */
    boolean needsJob(Viewer viewer);

    /** Fills the plan, which is empty. Each item is one of the plan's {@link Plan#expect expected} steps. */
    void planAll(Plan plan, PlanSteps steps);

    /** Whether everything must be decided again. After a change to the organisation it always is. */
    default boolean isOutdated(Viewer viewer, Changes changes) {
        return false;
    }

    /** Decides again what the changes may bear on. */
    default void planAgain(Plan plan, PlanSteps steps, Changes changes) {}

    R result(Plan plan);

    /** Whether the result is a list of problems, and nothing is to be stored. */
    default boolean isRefused() {
        return false;
    }

    /** The call to keep for a second person, if the plan is one by which an administrator widens access. */
    default Optional<HeldCall> widening(Viewer viewer, Plan plan) {
        return Optional.empty();
    }

    /** Runs in the write with which the plan takes effect, before it does. */
    default void beforeEffect(Viewer viewer, Plan plan) {}

    /** Runs in the same write, for a summary in the log and for notices. */
    default void afterEffect(Viewer viewer, Plan plan) {}

    /** Runs once that write is committed, or at its end for a change that is no job. */
    default void afterCommit(PlanSteps steps) {}
}

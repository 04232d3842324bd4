package org.kartotek.records.plans;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.ReadLog;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Id;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Value;
import org.kartotek.jobs.JobKind;
import org.kartotek.records.BulkResult;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseId;
import org.kartotek.store.EntityLoader;

/** Plans one change for each of many records or cases, and skips those on which it is refused. */
public final class BulkPlanner<I extends Id> implements Planner<BulkResult> {
    /** The part of a bulk change that differs from one kind to the next. */
    public interface Step<I> {
        /** Checks the caller, before any item is looked at. */
        default void check(Viewer viewer) {}

        /** Puts the item's change in the plan, or refuses it. */
        void plan(Viewer viewer, I id, Plan plan);

        /** Whatever all items depend on, apart from the organisation. If it changes, all are decided again. */
        default Object sharedFacts(Viewer viewer) {
            return "";
        }

        /** Runs each time that items have been decided. */
        default void completePlan(Viewer viewer, Plan plan) {}

        default void afterEffect(Viewer viewer, Plan plan) {}

        /** As {@link Planner#widening}. */
        default Optional<HeldCall> widening(Plan plan) {
            return Optional.empty();
        }
    }

    private record Skip(Refusal refusal, LogTarget target) {}

    private static final int AT_ONCE = 25;

    private final Caller caller;
    private final List<I> ids;
    private final Step<I> step;
    private final ReadLog reads;
    private final Map<I, Skip> skips = new HashMap<>();
    private Object sharedFacts = "";

    public BulkPlanner(Caller caller, List<I> ids, ReadLog reads, Step<I> step) {
        this.caller = caller;
        this.ids = ids;
        this.reads = reads;
        this.step = step;
    }

    /** Refuses a change that has a field other than those allowed in bulk, or has no field. */
    public static void checkFields(Command<?> change, List<Value<?>> allowed) {
        change.allowOnly(allowed);
        if (allowed.stream().noneMatch(Value::isGiven)) {
            throw Refusal.invalid("change", "required.change");
        }
    }

    @Override
    public Caller caller() {
        return caller;
    }

    @Override
    public JobKind kind() {
        return JobKind.BULK_CHANGE;
    }

    @Override
    public boolean needsJob(Viewer viewer) {
        step.check(viewer);
        if (ids.isEmpty() || ids.size() > Limits.BULK) {
            throw Refusal.invalid("ids", "invalid_value.bulk", Limits.BULK);
        }
        return ids.size() > PlanRunner.MOST_IN_ONE_WRITE;
    }

    @Override
    public void planAll(Plan plan, PlanSteps steps) {
        plan.expect(ids.size());
        sharedFacts = steps.read(caller, viewer -> {
            step.check(viewer);
            return step.sharedFacts(viewer);
        });
        decide(ids, plan, steps);
    }

    @Override
    public boolean isOutdated(Viewer viewer, Changes changes) {
        return !step.sharedFacts(viewer).equals(sharedFacts);
    }

    @Override
    public void planAgain(Plan plan, PlanSteps steps, Changes changes) {
        BitSet changed = areCases() ? changes.cases() : changes.records();
        decide(ids.stream().filter(id -> isIn(changed, id)).toList(), plan, steps);
    }

    @Override
    public BulkResult result(Plan plan) {
        List<BulkResult.Skipped> skipped = new ArrayList<>();
        for (I id : ids) {
            Skip skip = skips.get(id);
            if (skip != null) {
                Refusal refusal = skip.refusal();
                skipped.add(new BulkResult.Skipped(
                        Input.shortened(id.text(), Limits.NUMBER), refusal.code(), refusal.detail()));
            }
        }
        return new BulkResult(ids.size() - skipped.size(), skipped);
    }

    @Override
    public Optional<HeldCall> widening(Viewer viewer, Plan plan) {
        return step.widening(plan);
    }

    @Override
    public void afterEffect(Viewer viewer, Plan plan) {
        step.afterEffect(viewer, plan);
    }

    @Override
    public void afterCommit(PlanSteps steps) {
        List<Skip> skipped =
                ids.stream().flatMap(id -> Stream.ofNullable(skips.get(id))).toList();
        EntityLoader.batches(skipped)
                .forEach(batch -> steps.note(() -> {
                    for (Skip skip : batch) {
                        reads.setTarget(skip.target());
                        reads.noteSkipped(caller.username(), skip.refusal());
                    }
                }));
    }

    private void decide(List<I> some, Plan plan, PlanSteps steps) {
        steps.readEach(caller, some, AT_ONCE, plan.progress(), (viewer, batch) -> {
            batch.forEach(id -> decide(viewer, id, plan));
        });
        steps.read(caller, viewer -> {
            step.completePlan(viewer, plan);
            return plan;
        });
    }

    private void decide(Viewer viewer, I id, Plan plan) {
        // Without this, the refusal of an unknown id would be logged against the previous record or case.
        reads.setTarget(LogTarget.authority(null));
        try {
            step.plan(viewer, id, plan);
            skips.remove(id);
        } catch (Refusal refusal) {
            // An invalid value would be refused for every id, so it ends the whole change.
            if (refusal.kind() == Refusal.Kind.INVALID) {
                throw refusal;
            }
            id.number().ifPresent((areCases() ? plan.cases() : plan.records())::remove);
            skips.put(id, new Skip(refusal, reads.target()));
        }
    }

    private boolean areCases() {
        return ids.getFirst() instanceof CaseId;
    }

    private static boolean isIn(BitSet changed, Id id) {
        long number = id.number().orElse(0);
        return number < changed.length() && changed.get((int) number);
    }
}

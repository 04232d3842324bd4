package org.kartotek.review;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.records.plans.PlanRunner;
import org.kartotek.records.plans.Planner;

/**
 * Shows who would gain and lose access through a change. The change runs its own checks, so it is refused just as
 * saving would be.
 */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class PreviewService {
    @Inject
    private DryRun dryRun;

    @Inject
    private ReportReader reportReader;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private PlanRunner plans;

    @Inject
    private PlanOutcomes planOutcomes;

    /** Other writers wait only during the dry run, and not while its effects are worked out. */
    public Preview preview(Caller caller, Runnable change) {
        return effectsOf(caller, dryRun.run(caller, change));
    }

    /** For a change to many. It is decided as for saving, and holds up no write. */
    public <R> Previewed<R> preview(Planner<R> planner, Progress progress) {
        PlanRunner.Draft<R> draft = plans.draft(planner, progress);
        Caller caller = planner.caller();
        return new Previewed<>(
                effectsOf(caller, planOutcomes.of(caller, draft.plan())), draft.result(), draft.needsJob());
    }

    private Preview effectsOf(Caller caller, DryRun.Outcome outcome) {
        return new Preview(outcome, () -> reportReader.read(caller, viewer -> accessIndex.at(outcome.sequence())));
    }
}

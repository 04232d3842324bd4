package org.kartotek.web.page;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Progress;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.plans.PlanRunner;
import org.kartotek.records.plans.Planner;
import org.kartotek.review.Preview;
import org.kartotek.review.PreviewService;
import org.kartotek.review.Previewed;

/**
 * The step before saving that shows who would gain and lose rights. A change is saved only if its effects are still
 * those that the user was shown.
 */
@Dependent
public class CheckStep implements Serializable {
    public record Outcome<R>(R result, boolean saved) {}

    @Inject
    private PreviewService previews;

    @Inject
    private PlanRunner plans;

    @Inject
    private CurrentCaller caller;

    private Preview.@Nullable Summary summary;
    private String shownChoices = "";
    private boolean runsAsJob;

    /** A change that alters nobody's right passes at once. */
    public boolean passes(Runnable change) {
        return passes(change, false);
    }

    /** Always shows the step first, for a change that may affect records which the preview does not cover. */
    public boolean passesOnceSeen(Runnable change) {
        return passes(change, true);
    }

    /**
     * For a change to many, which is always shown first. It is shown again if {@code choices} has changed: the user's
     * input that a preview of rights may not reflect. Returns the result of the preview, or of the change if it passed.
     */
    public <R> Outcome<R> makeOnceSeen(Supplier<Planner<R>> change, String choices) {
        Preview.Summary seen = choices.equals(shownChoices) ? summary : null;
        shownChoices = choices;
        clear();
        Previewed<R> previewed = previews.preview(change.get(), new Progress());
        Preview.Summary found = previewed.preview().summary();
        if (seen != null && seen.fingerprint().equals(found.fingerprint())) {
            return new Outcome<>(plans.run(change.get()), true);
        }
        summary = found;
        runsAsJob = previewed.runsAsJob();
        return new Outcome<>(previewed.result(), false);
    }

    /** Always shows the step first. New records get other numbers each time, so only the people and their rights are compared. */
    public boolean passesForNewRecords(Runnable change, String choices) {
        Preview.Summary seen = choices.equals(shownChoices) ? summary : null;
        shownChoices = choices;
        Preview.Summary found = show(change);
        if (seen != null
                && seen.allLines() == found.allLines()
                && withoutNumbers(seen).equals(withoutNumbers(found))) {
            clear();
        }
        return summary == null;
    }

    public Preview.Summary show(Runnable change) {
        summary = null;
        Preview.Summary found = previews.preview(caller.get(), change).summary();
        summary = found;
        return found;
    }

    public void clear() {
        summary = null;
    }

    public boolean isRunsAsJob() {
        return runsAsJob;
    }

    public Preview.@Nullable Summary getSummary() {
        return summary;
    }

    private static List<List<Object>> withoutNumbers(Preview.Summary summary) {
        return summary.lines().stream()
                .map(line -> List.<Object>of(line.user().party(), line.after(), line.records()))
                .toList();
    }

    private boolean passes(Runnable change, boolean alwaysShown) {
        Preview.Summary seen = summary;
        Preview.Summary found = show(change);
        if ((found.allLines() == 0 && !alwaysShown)
                || (seen != null && seen.fingerprint().equals(found.fingerprint()))) {
            clear();
        }
        return summary == null;
    }
}

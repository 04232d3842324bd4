package org.kartotek.web.page;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.kartotek.http.CurrentCaller;
import org.kartotek.review.Preview;
import org.kartotek.review.PreviewService;

/**
 * The step before saving that shows who would gain and lose rights. A change is saved only if its effects are still
 * those that the user was shown.
 */
@Dependent
public class CheckStep implements Serializable {
    @Inject
    private PreviewService previews;

    @Inject
    private CurrentCaller caller;

    private Preview.@Nullable Summary summary;
    private String shownChoices = "";

    /** A change that alters nobody's right passes at once. */
    public boolean passes(Runnable change) {
        return passes(change, false);
    }

    /** Always shows the step first, for a change that may affect records which the preview does not cover. */
    public boolean passesOnceSeen(Runnable change) {
        return passes(change, true);
    }

    /** Also shows the step again if {@code choices} has changed: the user's input that a preview of rights may not reflect. */
    public boolean passesOnceSeen(Runnable change, String choices) {
        if (!choices.equals(shownChoices)) {
            shownChoices = choices;
            clear();
        }
        return passesOnceSeen(change);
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

    public Preview.@Nullable Summary getSummary() {
        return summary;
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

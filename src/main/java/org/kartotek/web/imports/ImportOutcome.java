package org.kartotek.web.imports;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.imports.ImportResult;
import org.kartotek.review.Preview;

/** How a run on the page ended. The effects are there if the organisation would change and nothing has been stored yet. */
public record ImportOutcome(Step step, ImportResult result, Preview.@Nullable Summary effects) {
    private static final int SHOWN_CAUSES = 500;

    /** Each has a heading, {@code import.KEY}. */
    public enum Step implements Keyed {
        TRIED,
        ASKING,
        REFUSED,
        CHECK,
        STORED
    }

    /** What the user agrees to by confirming. Empty if there is nothing to agree to. */
    static String consequences(ImportResult result, Preview.@Nullable Summary effects) {
        if (effects != null && effects.allLines() > 0) {
            return effects.fingerprint();
        }
        return result.unreachableCases() > 0 ? Long.toString(result.unreachableCases()) : "";
    }

    public boolean awaitsConfirmation() {
        return step == Step.CHECK;
    }

    public List<ImportResult.Cause> shownCauses() {
        return result.causes().stream().limit(SHOWN_CAUSES).toList();
    }
}

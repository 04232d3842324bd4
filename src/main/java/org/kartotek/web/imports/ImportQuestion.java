package org.kartotek.web.imports;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.imports.mapping.FieldValues;
import org.kartotek.imports.mapping.UnknownValue;

/** An unknown value in a file, and what the user says that it means. */
public final class ImportQuestion {
    private UnknownValue unknown;
    private @Nullable String answer;
    private boolean blank;
    private boolean stillUnknown = true;

    ImportQuestion(UnknownValue unknown) {
        this.unknown = unknown;
    }

    /** The key of the value in {@link ImportOptions#values}. */
    static String key(UnknownValue unknown) {
        return unknown.field() + "." + TextFolding.comparableName(unknown.value());
    }

    /** Returns nothing if the question is unanswered, and an empty text if the value is to be read as blank. */
    Optional<String> meaning() {
        String typed = Input.blankToNull(answer);
        return Optional.ofNullable(typed == null && blank ? "" : typed);
    }

    /** Takes what the latest run counted, or null if that run did not meet the value. */
    void update(@Nullable UnknownValue latest) {
        stillUnknown = latest != null;
        if (latest != null) {
            unknown = latest;
        }
    }

    /** An answer stays in view, so that it can be changed. */
    public boolean isShown() {
        return stillUnknown || meaning().isPresent();
    }

    public UnknownValue getUnknown() {
        return unknown;
    }

    public boolean isBlankOffered() {
        return FieldValues.choices(unknown.field()).isEmpty() && FieldValues.mayBeBlanked(unknown.field());
    }

    public @Nullable String getAnswer() {
        return answer;
    }

    public void setAnswer(@Nullable String answer) {
        this.answer = answer;
    }

    public boolean isBlank() {
        return blank;
    }

    public void setBlank(boolean blank) {
        this.blank = blank;
    }
}

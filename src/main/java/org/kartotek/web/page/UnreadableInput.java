package org.kartotek.web.page;

import java.io.Serializable;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;

/**
 * Text that was typed into a date field or a picker, and is no date or matches nothing. The form holds it in place of a
 * value, so the field keeps its text and its error is shown together with the other fields' errors.
 */
public record UnreadableInput(String typed, String messageKey) implements Serializable {
    Refusal refusal(String field, String label) {
        return Refusal.invalid(field, messageKey, label, Input.quoted(typed));
    }

    /** The text is quoted, so that no service can take it for a key, an id or a date. */
    @Override
    public String toString() {
        return Input.quoted(typed);
    }
}

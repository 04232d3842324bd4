package org.kartotek.web.page;

import org.jspecify.annotations.Nullable;
import org.kartotek.access.Right;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.settings.Setting;

/** A default right above its maximum would have no effect, so the pages refuse it. Routes take it, as programs may rely on that. */
public final class DefaultRightCheck {
    private DefaultRightCheck() {}

    public static void check(Form form, @Nullable String maximumKey) {
        String field = Setting.SUPPLEMENTARY_RIGHT.name();
        String maximumField = Setting.SUPPLEMENTARY_RIGHT_MAX.name();

        if (form.text(field).isEmpty() || !(form.isChanged(field) || form.isChanged(maximumField))) {
            return;
        }
        Right right = Input.choice(field, form.text(field), Setting.RIGHTS);
        Right maximum = Input.choice(maximumField, maximumKey, Setting.RIGHTS);
        if (!maximum.atLeast(right)) {
            throw Refusal.invalid(field, "above_maximum.default", right, maximum);
        }
    }
}

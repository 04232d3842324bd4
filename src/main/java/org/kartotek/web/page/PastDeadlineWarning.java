package org.kartotek.web.page;

import java.time.LocalDate;
import java.util.Optional;
import org.kartotek.common.Messages;
import org.kartotek.common.UserLocale;

/** Warns of a deadline in the past. It is allowed, since old matters are registered too, but is often a mistake. */
public final class PastDeadlineWarning {
    private PastDeadlineWarning() {}

    /** Call this after the service has accepted the form. A deadline that has not changed gets no warning. */
    public static Optional<String> warning(Form form) {
        String deadline = form.text("deadline");
        if (deadline.isEmpty() || deadline.equals(form.savedText("deadline"))) {
            return Optional.empty();
        }
        return Optional.of(LocalDate.parse(deadline))
                .filter(LocalDate.now(UserLocale.current().zone())::isAfter)
                .map(day -> Messages.text("deadline.passed", Messages.format("format.longDate", day)));
    }
}

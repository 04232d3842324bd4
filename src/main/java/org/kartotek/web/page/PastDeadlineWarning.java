package org.kartotek.web.page;

import java.time.LocalDate;
import java.util.Optional;
import org.kartotek.common.Messages;
import org.kartotek.common.UserLocale;

/** A deadline in the past is allowed, since old matters are registered too. It is often a slip, so pages say so. */
public final class PastDeadlineWarning {
    private PastDeadlineWarning() {}

    /** For a deadline that the user has just entered, and that the service has accepted. */
    public static Optional<String> warning(Form form) {
        String deadline = form.text("deadline");
        if (deadline.isEmpty() || deadline.equals(form.savedText("deadline"))) {
            return Optional.empty();
        }
        return Optional.of(LocalDate.parse(deadline))
                .filter(LocalDate.now(UserLocale.current().zone())::isAfter)
                .map(day -> Messages.text("deadline.passed", Messages.format("format.day", day)));
    }
}

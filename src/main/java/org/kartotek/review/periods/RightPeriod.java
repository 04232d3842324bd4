package org.kartotek.review.periods;

import java.time.Instant;
import org.kartotek.access.Right;
import org.kartotek.common.Messages;
import org.kartotek.common.UserLocale;

/** An unbroken time in which a user had one right. It ends when the right changed, or with the report's period. */
public record RightPeriod(Instant from, Instant to, Right right) {
    /** To the second, since access can be that short. */
    public String text() {
        return Messages.text("period.right", time(from), time(to), right);
    }

    private static String time(Instant moment) {
        return Messages.format(
                "format.second", moment.atZone(UserLocale.current().zone()));
    }
}

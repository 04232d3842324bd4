package org.kartotek.records;

import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;

/** What moves a request on, and the state in which it leaves it. */
public enum RequestStep implements Keyed {
    ACCEPT(Tiding.Sort.ACCEPTED),
    DECLINE(Tiding.Sort.DECLINED),
    ANSWER(Tiding.Sort.ANSWERED),
    CLOSE(Tiding.Sort.CLOSED);

    final Tiding.Sort outcome;

    RequestStep(Tiding.Sort outcome) {
        this.outcome = outcome;
    }

    /** The recipient accepts, declines and answers. Whoever made the request closes it. */
    boolean follows(@Nullable RequestStep last) {
        return switch (this) {
            case ACCEPT -> last == null;
            case DECLINE, ANSWER -> last == null || last == ACCEPT;
            case CLOSE -> last != CLOSE;
        };
    }
}

package org.kartotek.sharing;

import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.records.model.RecordEvent;

/** An action on a request. Its outcome is the request's state afterwards. */
public enum RequestStep implements Keyed {
    ACCEPT(RecordEvent.Kind.ACCEPTED),
    DECLINE(RecordEvent.Kind.DECLINED),
    ANSWER(RecordEvent.Kind.ANSWERED),
    CLOSE(RecordEvent.Kind.CLOSED);

    final RecordEvent.Kind outcome;

    RequestStep(RecordEvent.Kind outcome) {
        this.outcome = outcome;
    }

    boolean mayFollow(@Nullable RequestStep last) {
        return switch (this) {
            case ACCEPT -> last == null;
            case DECLINE, ANSWER -> last == null || last == ACCEPT;
            case CLOSE -> last != CLOSE;
        };
    }
}

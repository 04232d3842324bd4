package org.kartotek.records.model;

import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.access.Party;

/** Something has happened on a record, and a party is to be told. It is fired inside the write, and carries no content. */
public record RecordEvent(
        Kind kind,
        long recordId,
        Party party,
        String actor,
        @Nullable Long shareId) {
    public enum Kind implements Keyed {
        SHARED,
        ALLOCATED,
        REPLIED,
        ACCEPTED,
        DECLINED,
        ANSWERED,
        CLOSED,
        TAKEN_OVER,
        APPROVED,
        RETURNED,
        OUTDATED,
        CANCELLED,
        REMINDED,
        OVERDUE,
        NO_DECIDER,
        MAIL_DELAYED,
        MAIL_FAILED,
        MAIL_UNKNOWN,
        ENDING,
        ACCESS_REQUESTED,
        ACCESS_GRANTED,
        ACCESS_DECLINED
    }
}

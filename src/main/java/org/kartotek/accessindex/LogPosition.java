package org.kartotek.accessindex;

import org.kartotek.audit.LogHead;

/** How far into the change log an index has come. The hash tells this database's log from another's. */
public record LogPosition(long sequence, String hash) {
    public static final LogPosition START = new LogPosition(0, "");

    public static LogPosition of(LogHead head) {
        return new LogPosition(head.sequence(), head.hash());
    }

    boolean isBefore(LogPosition other) {
        return sequence < other.sequence;
    }
}

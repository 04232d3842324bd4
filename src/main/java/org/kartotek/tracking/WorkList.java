package org.kartotek.tracking;

import org.kartotek.access.Keyed;

/** The lists of a user's unfinished work. {@code DEADLINES} has their own open records and cases that are not overdue. */
public enum WorkList implements Keyed {
    FOR_ME,
    FOR_OTHERS,
    OVERDUE,
    DEADLINES
}

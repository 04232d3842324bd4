package org.kartotek.review.findings;

import org.kartotek.access.Keyed;

public enum FindingKind implements Keyed {
    UNREACHABLE_RECORD,
    UNREACHABLE_CASE,
    ABSENT_RESPONSIBLE,
    SHARER_LOST_ACCESS,
    UNUSED_SHARE,
    WIDELY_READ,
    EMPTY_GROUP,
    ADMINISTRATOR_ACTION,
    DEPUTY_ACTION,
    UNUSUAL_READING,
    MASS_DOWNLOAD;

    /** A case or a group belongs to no one unit, so a head gets none of these. */
    public boolean isForHeads() {
        return this != UNREACHABLE_CASE && this != EMPTY_GROUP;
    }
}

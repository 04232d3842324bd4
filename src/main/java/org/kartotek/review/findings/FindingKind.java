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
    DEPUTY_ACTION
}

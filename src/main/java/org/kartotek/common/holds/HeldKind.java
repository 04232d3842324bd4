package org.kartotek.common.holds;

import org.kartotek.access.Keyed;

/** The calls that can be held. The name is stored, so a constant is never renamed. */
public enum HeldKind implements Keyed {
    USER,
    SET,
    UNIT,
    IDENTITY,
    SECOND_FACTOR,
    DEPUTY,
    SETTINGS,
    PERSONAL_SETTINGS,
    MAILBOX,
    RECORD_RECOVERY,
    CASE_RECOVERY,
    CASES_RECOVERY,
    HANDOVER,
    IMPORT,
    RECORD_IMPORT
}

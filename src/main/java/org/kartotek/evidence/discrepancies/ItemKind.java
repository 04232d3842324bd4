package org.kartotek.evidence.discrepancies;

import org.kartotek.access.Keyed;

/** What can differ from the log. */
public enum ItemKind implements Keyed {
    READ,
    SEAL,
    RECORD,
    SHARE,
    DOCUMENT,
    CASE,
    ACCOUNT,
    MEMBERSHIP,
    UNIT,
    SET,
    DEPUTY,
    CAMPAIGN,
    JOB,
    SETTING
}

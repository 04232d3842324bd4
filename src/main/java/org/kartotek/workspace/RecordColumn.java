package org.kartotek.workspace;

import org.kartotek.access.Keyed;

/** The columns that a list of records can have beside the title, in the order in which they are shown. */
public enum RecordColumn implements Keyed {
    NUMBER,
    DATE,
    RESPONSIBLE,
    LEVEL,
    CASE,
    STATUS,
    DEADLINE,
    TYPE,
    UNIT,
    KEYWORDS,
    SENDER,
    RECIPIENT
}

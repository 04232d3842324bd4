package org.kartotek.workspace;

import org.kartotek.access.Keyed;

/** The columns that a list of cases can have beside the title, in the order in which they are shown. */
public enum CaseColumn implements Keyed {
    NUMBER,
    DATE,
    RESPONSIBLE,
    RECORDS,
    STATUS,
    UNIT,
    DEADLINE,
    PARTIES
}

package org.kartotek.records;

import org.kartotek.access.Keyed;

/** Whether work on a record or case goes on. */
public enum Status implements Keyed {
    OPEN,
    CLOSED
}

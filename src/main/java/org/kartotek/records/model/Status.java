package org.kartotek.records.model;

import org.kartotek.access.Keyed;

/** Whether work on a record or case goes on. */
public enum Status implements Keyed {
    OPEN,
    CLOSED
}

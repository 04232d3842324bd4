package org.kartotek.records.filetext;

import org.kartotek.access.Keyed;

/** Whether the text inside an attachment has been read for search. */
public enum TextState implements Keyed {
    WAITING,
    READ,
    UNREADABLE
}

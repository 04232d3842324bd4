package org.kartotek.secondperson;

import org.kartotek.access.Keyed;

/** The name is stored, so a constant is never renamed. */
public enum PendingStatus implements Keyed {
    WAITING,
    /** An import of records is not kept, since it is content. Once confirmed, its maker may send it again, once. */
    ALLOWED,
    CONFIRMED,
    REJECTED
}

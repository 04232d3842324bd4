package org.kartotek.access;

/** What a user may do with a record, lowest first. */
public enum Right implements Keyed {
    NONE,
    READ,
    WRITE_DOCUMENTS,
    FULL_WRITE;

    public boolean atLeast(Right other) {
        return compareTo(other) >= 0;
    }

    public Right max(Right other) {
        return atLeast(other) ? this : other;
    }

    public Right min(Right other) {
        return atLeast(other) ? other : this;
    }
}

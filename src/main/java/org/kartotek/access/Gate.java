package org.kartotek.access;

/** A condition that blocks a user whatever they have been granted. */
public enum Gate implements Keyed {
    INACTIVE,
    AUTHORITY,
    RECORD_RESTRICTION,
    CASE_RESTRICTION,
    LIMITED_USER
}

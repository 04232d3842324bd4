package org.kartotek.organisation.editing;

import org.kartotek.access.Keyed;

/** Finds and moves the records that a user holds in a unit. The packages of records implement it, since they depend on this one. */
public interface RecordTransfers {
    /** What becomes of a user's records when they leave the unit in which they hold them. */
    enum Transfer implements Keyed {
        FOLLOW,
        STAY
    }

    boolean holdsRecords(String username, String unit);

    void move(String actor, String username, String fromUnit, String toUnit);
}

package org.kartotek.organisation.editing;

import org.kartotek.access.Keyed;

/** The records that users hold in their units. Implemented where records are kept. */
public interface RecordTransfers {
    /** What becomes of a user's records when they leave the unit in which they hold them. */
    enum Transfer implements Keyed {
        FOLLOW,
        STAY
    }

    boolean holdsRecords(String username, String unit);

    void move(String actor, String username, String fromUnit, String toUnit);
}

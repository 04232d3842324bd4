package org.kartotek.store;

import java.util.OptionalLong;

/**
 * Loads the record that a write is about while another write still has the lock. On PostgreSQL each statement is a round
 * trip, and these would otherwise be half of the time for which the lock is held.
 */
public interface WritePrefetch {

    /** Returns the id of the record that it has loaded, if the arguments name one that can be loaded now. */
    OptionalLong load(Object[] arguments);
}

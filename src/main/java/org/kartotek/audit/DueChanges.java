package org.kartotek.audit;

import org.kartotek.common.WarmUpRequest;

/**
 * Changes that are set for a moment, such as the beginning of a deputy's period. They are made before the first read or
 * write that comes after that moment.
 */
public interface DueChanges {
    /** The SQL that gives the moment of the next change, in milliseconds, or null. */
    String nextDueQuery();

    void catchUp();

    boolean isCatchingUp();

    /** Whether this thread's write is only for warming up. A due change is real, whichever request makes it. */
    default boolean isWarmUpWrite() {
        return WarmUpRequest.isCurrent() && !isCatchingUp();
    }
}

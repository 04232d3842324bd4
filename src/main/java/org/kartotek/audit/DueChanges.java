package org.kartotek.audit;

import java.util.List;
import org.kartotek.common.WarmUpRequest;

/**
 * Changes that are set for a moment, such as the beginning of a deputy's period. They are made before the first read or
 * write that comes after that moment.
 */
public interface DueChanges {
    /** Expressions on the table {@code change_head}. Each gives the moment of a next change, in milliseconds, or null. */
    List<String> nextDueColumns();

    void catchUp();

    boolean isCatchingUp();

    /** Whether this thread's write is only for warming up. A due change is real, whichever request makes it. */
    default boolean isWarmUpWrite() {
        return WarmUpRequest.isCurrent() && !isCatchingUp();
    }
}

package org.kartotek.audit;

/**
 * Changes that are set for a moment, such as the beginning of a deputy's period. They are made before the first read or
 * write that comes after that moment.
 */
public interface DueChanges {
    void catchUp();

    boolean isCatchingUp();
}

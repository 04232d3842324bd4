package org.kartotek.audit;

/** Changes that fall due with time. They are made before any read or write that comes after their moment. */
public interface DueChanges {
    void catchUp();

    boolean isCatchingUp();
}

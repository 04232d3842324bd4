package org.kartotek.audit;

import org.kartotek.common.Caller;

/** Lets a write check the caller again once it has the lock. The package {@code identity} implements it. */
public interface CallerCheck {
    /** Refuses a caller whose session or token has lapsed since their request was let in. */
    void requireSignedIn(Caller caller);
}

package org.kartotek.approvals;

import org.kartotek.access.Keyed;

/** The name is stored, so a constant is never renamed. */
public enum ApprovalStatus implements Keyed {
    PENDING,
    APPROVED,
    RETURNED,
    OUTDATED,
    CANCELLED;

    /** Whether a change to the letter makes it outdated. */
    public boolean holds() {
        return this == PENDING || this == APPROVED;
    }
}

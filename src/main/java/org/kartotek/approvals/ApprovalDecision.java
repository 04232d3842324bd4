package org.kartotek.approvals;

import org.kartotek.access.Keyed;

/** The name is stored, so a constant is never renamed. */
public enum ApprovalDecision implements Keyed {
    APPROVE,
    RETURN
}

package org.kartotek.review.findings;

import org.kartotek.access.Keyed;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;

/** What to do about a finding, and the role that it takes. */
public enum Remedy implements Keyed {
    RECOVER_RECORD,
    RECOVER_CASE,
    EDIT_MEMBERS,
    HAND_OVER,
    REALLOCATE,
    REVIEW_SHARES,
    SEE_ACCESS,
    SEE_TRAIL;

    /** {@code reviews} says that the finding is in the user's reach as an auditor or a head. */
    public boolean isOpenTo(User user, boolean reviews) {
        return switch (this) {
            case RECOVER_RECORD, RECOVER_CASE, EDIT_MEMBERS, HAND_OVER -> user.has(Role.ADMINISTRATOR);
            case REVIEW_SHARES, SEE_ACCESS, SEE_TRAIL -> reviews;
            case REALLOCATE -> true;
        };
    }
}

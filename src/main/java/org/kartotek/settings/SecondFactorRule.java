package org.kartotek.settings;

import org.kartotek.access.Keyed;

/** Who must have a second factor to sign in with a password. */
public enum SecondFactorRule implements Keyed {
    OPTIONAL,
    ROLES,
    ALL;

    public boolean appliesTo(boolean hasRole) {
        return this == ALL || (this == ROLES && hasRole);
    }
}

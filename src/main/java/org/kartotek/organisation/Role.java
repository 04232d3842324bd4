package org.kartotek.organisation;

import org.kartotek.access.Keyed;

/** No role gives access to a record's content. */
public enum Role implements Keyed {
    ADMINISTRATOR,
    AUDITOR,
    /** For an account that syncs the directory, and can do nothing else. */
    DIRECTORY
}

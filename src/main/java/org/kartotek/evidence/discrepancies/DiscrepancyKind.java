package org.kartotek.evidence.discrepancies;

import org.kartotek.access.Keyed;

/** How something differs from the log. */
public enum DiscrepancyKind implements Keyed {
    /** A field has another value. */
    CHANGED,
    /** The log has it, and the database does not. */
    DELETED,
    /** The database has it, and the log does not. */
    INSERTED,
    /** A logged change began from another value than the one before it had left. */
    OVERWRITTEN
}

package org.kartotek.audit;

import java.time.Instant;

/**
 * The last entry of the change log. Whatever is derived from the database is current if it has reached the head.
 *
 * @param organisationSequence the last entry that changed the organisation
 * @param effectiveSequence the last entry that changed anything; those after it only tell what a long job did earlier
 * @param openEffect the entry with which a long job took effect, until all its entries are logged; otherwise 0
 * @param nextDue when the next of the {@link DueChanges} is to be made, or {@link Instant#MAX}
 */
public record LogHead(
        long sequence,
        long organisationSequence,
        long effectiveSequence,
        long openEffect,
        Instant at,
        String hash,
        Instant nextDue) {
    boolean hasDueChangeAt(Instant moment) {
        return !nextDue.isAfter(moment);
    }

    /** Whether the two show the same records, cases and rights. */
    boolean showsSameAs(LogHead other) {
        return effectiveSequence == other.effectiveSequence;
    }
}

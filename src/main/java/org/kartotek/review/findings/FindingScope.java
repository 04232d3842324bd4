package org.kartotek.review.findings;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.kartotek.access.Party;
import org.kartotek.audit.LogEntry;
import org.kartotek.records.ReviewReach;

/**
 * What one viewer's findings are about: an authority, or for a head the records in their reach.
 *
 * @param records the records outside the bin, which must not be changed
 * @param mayKnow also passes those in the bin, and for a whole authority any id
 */
record FindingScope(String authority, ReviewReach reach, BitSet records, IntPredicate mayKnow) {
    boolean has(FindingKind kind) {
        return reach.knowsEveryNumber() || kind.isForHeads();
    }

    /** A head gets the entries about their records, and about who joined or came to head their units. */
    boolean has(LogEntry entry) {
        if (reach.knowsEveryNumber()) {
            return true;
        }
        Long recordId = entry.recordId();
        if (recordId != null) {
            return mayKnow.test(Math.toIntExact(recordId));
        }
        return Optional.ofNullable(entry.subject())
                .map(Party::of)
                .filter(subject -> subject.kind() == Party.Kind.UNIT && reach.coversUnit(subject.key()))
                .isPresent();
    }
}

package org.kartotek.records.model;

import java.util.Objects;
import org.kartotek.access.Grant;

/** A grant, with the numbers of the changes between which it had this right. */
public record DatedGrant(Grant grant, long began, long ended) {
    /** Stands in {@code ended} while the grant holds. */
    public static final long NOT_ENDED = Long.MAX_VALUE;

    public boolean holdsAt(long sequence) {
        return began <= sequence && sequence < ended;
    }

    public Grant.Origin origin() {
        return Objects.requireNonNull(grant.origin());
    }
}

package org.kartotek.records.model;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Grant;

/** A grant, with the numbers of the changes between which it had this right, and was set to end at {@code until}. */
public record DatedGrant(
        Grant grant, long began, long ended, @Nullable Instant until) {
    /** Stands in {@code ended} while the grant holds. */
    public static final long NOT_ENDED = Long.MAX_VALUE;

    public DatedGrant(Grant grant, long began, long ended) {
        this(grant, began, ended, null);
    }

    public boolean holdsAt(long sequence) {
        return began <= sequence && sequence < ended;
    }

    public Grant.Origin origin() {
        return Objects.requireNonNull(grant.origin());
    }
}

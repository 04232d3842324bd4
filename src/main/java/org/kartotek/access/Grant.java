package org.kartotek.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A right given to a party. Stored grants say who made them and when; those that follow from the record do not. */
public record Grant(
        Reason reason, Party party, Right right, @Nullable Origin origin) {
    public record Origin(long id, String by, Instant at) {}

    public boolean isShare() {
        return Channel.of(reason).isPresent();
    }
}

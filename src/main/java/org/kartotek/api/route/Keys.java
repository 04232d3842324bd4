package org.kartotek.api.route;

import org.jspecify.annotations.Nullable;
import org.kartotek.organisation.NamedParty;

/** A user or a unit in an answer is its key alone, as {@code anna}, where a party is {@code user:anna}. */
public final class Keys {
    private Keys() {}

    public static String of(NamedParty named) {
        return named.party().key();
    }

    public static @Nullable String orNull(@Nullable NamedParty named) {
        return named == null ? null : of(named);
    }
}

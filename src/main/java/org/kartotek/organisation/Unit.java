package org.kartotek.organisation;

import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.input.Precondition;

/** A node in an authority's tree. An authority is a unit with no parent, and is its own authority. */
public record Unit(String key, String name, @Nullable String parent, String authority) {
    public boolean isAuthority() {
        return parent == null;
    }

    public Party party() {
        return Party.unit(key);
    }

    public String version() {
        return Precondition.versionOf(name, parent);
    }
}

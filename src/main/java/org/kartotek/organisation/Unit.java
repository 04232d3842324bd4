package org.kartotek.organisation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.input.Precondition;

/** A node in an authority's tree. An authority is a unit with no parent, and is its own authority. Its heads are sorted usernames. */
public record Unit(String key, String name, @Nullable String parent, String authority, List<String> heads) {
    public Unit {
        heads = List.copyOf(heads);
    }

    public boolean isAuthority() {
        return parent == null;
    }

    public Party party() {
        return Party.unit(key);
    }

    public String version() {
        // A unit with no heads keeps the version that earlier releases gave it.
        return heads.isEmpty() ? Precondition.versionOf(name, parent) : Precondition.versionOf(name, parent, heads);
    }
}

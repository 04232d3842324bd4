package org.kartotek.access;

import java.util.List;

/** Everything about a case on which access depends, apart from its records. */
public record CaseFacts(
        String authority, Party responsible, List<Party> managers, Restriction restriction, boolean hasHeldRecord) {
    public CaseFacts {
        managers = List.copyOf(managers);
    }
}

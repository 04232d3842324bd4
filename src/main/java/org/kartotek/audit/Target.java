package org.kartotek.audit;

import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;

/** What a change was made to. */
public record Target(
        @Nullable String authority,
        @Nullable Long recordId,
        @Nullable Long caseId,
        @Nullable String subject) {
    public static Target party(@Nullable String authority, Party party) {
        return new Target(authority, null, null, party.toString());
    }

    public static Target authority(@Nullable String authority) {
        return new Target(authority, null, null, null);
    }

    public Target about(Party party) {
        return new Target(authority, recordId, caseId, party.toString());
    }
}

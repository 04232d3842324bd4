package org.kartotek.audit;

import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;

/** What a change was made to. */
public record LogTarget(
        @Nullable String authority,
        @Nullable Long recordId,
        @Nullable Long caseId,
        @Nullable String subject) {
    public static LogTarget party(@Nullable String authority, Party party) {
        return new LogTarget(authority, null, null, party.toString());
    }

    public static LogTarget authority(@Nullable String authority) {
        return new LogTarget(authority, null, null, null);
    }

    public LogTarget about(Party party) {
        return new LogTarget(authority, recordId, caseId, party.toString());
    }
}

package org.kartotek.records;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.organisation.NamedParty;

public record DocumentView(
        long id,
        long recordId,
        String name,
        long size,
        String sha256,
        NamedParty by,
        Instant at,
        int version,
        @Nullable NamedParty checkedOutBy,
        TextState text) {
    /** Whether the text inside has been read for search. */
    public enum TextState implements Keyed {
        WAITING,
        READ,
        UNREADABLE
    }

    /** Only a hint for a link. The bytes decide what is shown. */
    public boolean looksPreviewable() {
        return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(pdf|png|jpe?g|gif|webp)");
    }
}

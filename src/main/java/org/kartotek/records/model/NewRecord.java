package org.kartotek.records.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;

/** A record that has passed its checks, and is ready to be stored. */
public record NewRecord(
        String authority,
        RecordMetadata metadata,
        RecordAccess access,
        Body body,
        List<Party> participants,
        @Nullable String externalId,
        @Nullable String importKey) {}

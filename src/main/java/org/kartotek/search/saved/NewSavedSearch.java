package org.kartotek.search.saved;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** Saves a search under a name. */
public record NewSavedSearch(
        @Schema(required = true) @MaxLength(Limits.NAME) Value<String> name,

        @Schema(description = "The query string of GET /records") @MaxLength(QUERY_LENGTH)
        Value<String> query)
        implements Command<NewSavedSearch> {
    static final int QUERY_LENGTH = 16_000;
}

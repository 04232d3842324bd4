package org.kartotek.organisation.deputies;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;

/** When a deputy acts for a user. */
public record NewDeputyPeriod(
        @Schema(description = "An ISO 8601 date or time. Without it, the period begins at once")
        Value<String> from,

        @Schema(description = "An ISO 8601 time, or the last day. Without it, the period has no end")
        Value<String> until)
        implements Command<NewDeputyPeriod> {}

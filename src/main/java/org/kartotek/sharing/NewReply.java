package org.kartotek.sharing;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** A reply to a share. */
public record NewReply(
        @Schema(description = "Required, except to accept, decline or close") @MaxLength(Limits.MESSAGE)
        Value<String> message,

        @Schema(description = "Only for a request") Value<RequestStep> step)
        implements Command<NewReply> {}

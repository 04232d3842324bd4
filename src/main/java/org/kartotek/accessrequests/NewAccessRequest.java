package org.kartotek.accessrequests;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** Asks a record's responsible for access, for a higher right or for more time. */
public record NewAccessRequest(
        @Schema(required = true, description = "The record's number")
        Value<String> record,

        @Schema(required = true) @MaxLength(1_000) Value<String> reason)
        implements Command<NewAccessRequest> {}

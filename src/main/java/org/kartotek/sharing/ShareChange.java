package org.kartotek.sharing;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Right;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;

/** A new right for a supplementary case manager, or a new end for any share. */
public record ShareChange(
        @Schema(description = "Needed unless until is given")
        Value<Right> right,

        @Schema(description = NewShare.UNTIL) Value<String> until)
        implements Command<ShareChange> {}

package org.kartotek.versions;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** What the user has typed so far. */
public record DraftChange(
        @Schema(required = true) @MaxLength(Limits.TEXT) Value<String> html) implements Command<DraftChange> {}

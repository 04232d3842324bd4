package org.kartotek.sharing;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** A note for every reader of a record. */
public record NewNote(
        @Schema(required = true) @MaxLength(Limits.MESSAGE) Value<String> message) implements Command<NewNote> {}

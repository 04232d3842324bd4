package org.kartotek.recovery;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Party;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** Who is to take over a record or case that nobody can open, and why. */
public record Recovery(
        @Schema(required = true) Value<Party> responsible,
        @Schema(required = true) @MaxLength(Limits.MESSAGE) Value<String> reason)
        implements Command<Recovery> {}

package org.kartotek.recovery;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;

/** Who is to take over a leaver's records and cases. */
public record Handover(
        @Schema(required = true, description = "A username") Value<String> successor) implements Command<Handover> {}

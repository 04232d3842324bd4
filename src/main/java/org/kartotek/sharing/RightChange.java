package org.kartotek.sharing;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Right;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;

/** A new right for a supplementary case manager. */
public record RightChange(@Schema(required = true) Value<Right> right) implements Command<RightChange> {}

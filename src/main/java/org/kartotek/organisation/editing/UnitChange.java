package org.kartotek.organisation.editing;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** Creates a unit, or replaces its name, parent and heads. */
public record UnitChange(
        @Schema(required = true) @MaxLength(Limits.NAME) Value<String> name,

        @Schema(description = "The key of the unit above. An authority has none")
        Value<String> parent,

        @Schema(description = "Usernames. Left out, the heads stay")
        Value<List<String>> heads)
        implements Command<UnitChange> {
    public static UnitChange of(String name, @Nullable String parent) {
        return Command.empty(UnitChange.class).with(UnitChange::name, name).with(UnitChange::parent, parent);
    }
}

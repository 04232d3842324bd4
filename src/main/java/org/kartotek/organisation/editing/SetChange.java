package org.kartotek.organisation.editing;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** Creates a team or security group, or replaces its name and members. */
public record SetChange(
        @Schema(required = true) @MaxLength(Limits.NAME) Value<String> name,

        @Schema(description = "The authority's key. It can be left out by a caller who reaches only one")
        Value<String> authority,

        @Schema(description = "Usernames") Value<List<String>> members)
        implements Command<SetChange> {
    public static SetChange of(@Nullable String name, String authority, List<String> members) {
        return Command.empty(SetChange.class)
                .with(SetChange::name, name)
                .with(SetChange::authority, authority)
                .with(SetChange::members, members);
    }
}

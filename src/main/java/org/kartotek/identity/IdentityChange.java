package org.kartotek.identity;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;

/** Links an account to a subject of the identity provider. */
public record IdentityChange(
        @Schema(description = "Who the user is at the identity provider. Null removes the link")
        Value<String> subject) implements Command<IdentityChange> {}

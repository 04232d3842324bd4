package org.kartotek.identity.enrolment;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** Finishes an enrolment, by showing that the new factor works. */
public record NewFactor(
        @MaxLength(Limits.NAME) Value<String> name,

        @Schema(description = "For an authenticator: a code from the new key")
        Value<String> code,

        @Schema(description = "For a passkey: what navigator.credentials.create gave, as JSON text")
        Value<String> passkey)
        implements Command<NewFactor> {}

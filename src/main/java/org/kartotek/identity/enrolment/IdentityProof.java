package org.kartotek.identity.enrolment;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;

/** What a user gives again before a change to their own second factors. */
public record IdentityProof(
        @Schema(required = true) Value<String> currentPassword,

        @Schema(description = "An authenticator's code or a recovery code, where the account has a second factor")
        Value<String> code)
        implements Command<IdentityProof> {}

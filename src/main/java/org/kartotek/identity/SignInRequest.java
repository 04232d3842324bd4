package org.kartotek.identity;

import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** Signs in with a password, and asks for an API token. The last two fields are those of {@link NewToken}. */
public record SignInRequest(
        @Schema(required = true) @MaxLength(Limits.NAME) Value<String> username,
        @Schema(required = true) Value<String> password,

        @Schema(description = "With it, the password is changed first")
        Value<String> newPassword,

        @Schema(description = "An authenticator's code or a recovery code, where the account has a second factor")
        Value<String> code,

        @Schema(description = "With true, the token lasts 15 minutes and can only add a second factor")
        Value<Boolean> forEnrolment,

        @MaxLength(Limits.NAME) Value<String> name,

        @Schema(description = "The token's last day. Without it, it lasts 90 days")
        Value<LocalDate> until)
        implements Command<SignInRequest> {}

package org.kartotek.organisation.editing;

import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;
import org.kartotek.organisation.Role;

/** Creates or changes a user. Only {@code AccountService} takes the two password fields; {@link UserEditor} refuses them. */
public record UserChange(
        @MaxLength(Limits.NAME) Value<String> name,
        @MaxLength(Limits.NAME) Value<String> email,

        @Schema(description = "The keys of the user's units. The first is the primary unit")
        Value<List<String>> units,

        Value<List<Role>> roles,
        Value<Boolean> active,
        Value<Boolean> limited,

        @Schema(description = "Without it, the password stays as it is")
        Value<String> password,

        Value<Boolean> mustChangePassword)
        implements Command<UserChange> {
    /** A copy in which the fields that are absent have the values of a new user. The password stays absent. */
    public UserChange withDefaults() {
        return withDefault(UserChange::name, "")
                .withDefault(UserChange::email, "")
                .withDefault(UserChange::units, List.of())
                .withDefault(UserChange::roles, List.of())
                .withDefault(UserChange::active, true)
                .withDefault(UserChange::limited, false);
    }

    private <T> UserChange withDefault(Function<UserChange, Value<T>> field, T value) {
        return field.apply(this).isGiven() ? this : with(field, value);
    }

    void allowAllButPassword() {
        allowOnly(List.of(name, email, units, roles, active, limited));
    }
}

package org.kartotek.organisation.editing;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Edit;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;

/** Reads an edit of a user into the user that it would leave. */
final class UserFields {
    private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+");

    private UserFields() {}

    static User apply(Organisation organisation, User actor, String username, @Nullable User before, Edit edit) {
        edit.allowOnly(List.of("name", "email", "units", "roles", "active", "limited"));
        FieldErrors errors = new FieldErrors();
        if (before == null) {
            errors.run(() -> Input.key("username", username));
        }
        User base = before != null ? before : new User(username, "", null, List.of(), Set.of(), true, false, null);
        String name = errors.value(
                () -> Input.required("name", edit.has("name") ? edit.text("name") : base.name(), Limits.NAME), "");
        String email =
                Input.blankToNull(errors.field(edit, "email", UserFields::email, Objects.toString(base.email(), "")));
        Set<Role> roles = edit.has("roles") ? errors.value(() -> roles(edit), base.roles()) : base.roles();
        List<String> units = edit.has("units") ? errors.value(() -> edit.list("units"), base.units()) : base.units();
        errors.run(() -> {
            if (authority(organisation, actor, units) == null && roles.isEmpty()) {
                throw Refusal.invalid("units", "required.units");
            }
        });
        errors.finish();
        String authority = authority(organisation, actor, units);
        if (!actor.reaches(authority)) {
            throw Refusal.forbidden("role_required.installation").at("units");
        }
        if (authority != null && base.authority() != null && !authority.equals(base.authority())) {
            throw Refusal.invalid("units", "other_authority", name);
        }
        return new User(
                username,
                name,
                email,
                inStoredOrder(units),
                roles,
                edit.flag("active", base.active()),
                edit.flag("limited", base.limited()),
                authority);
    }

    /** Only the first place means anything. */
    private static List<String> inStoredOrder(List<String> units) {
        return Stream.concat(units.stream().limit(1), units.stream().skip(1).sorted())
                .toList();
    }

    private static Set<Role> roles(Edit edit) {
        return edit.list("roles").stream()
                .map(role -> Input.choice("roles", role, Role.class))
                .collect(Collectors.toSet());
    }

    private static String email(@Nullable String text) {
        String email = Input.optional("email", text, Limits.NAME).strip();
        if (!email.isEmpty() && !EMAIL.matcher(email).matches()) {
            throw Refusal.invalid("email", "invalid_value.email", Input.quoted(email));
        }
        return email;
    }

    private static @Nullable String authority(Organisation organisation, User actor, List<String> units) {
        List<String> authorities = units.stream()
                .map(key -> organisation
                        .unit(key)
                        .map(Unit::authority)
                        .filter(actor::reaches)
                        .orElseThrow(() ->
                                Refusal.invalid("units", "unknown_party", Input.label("units"), Input.quoted(key))))
                .distinct()
                .toList();
        if (authorities.size() > 1) {
            throw Refusal.invalid("units", "other_authority.units");
        }
        return authorities.isEmpty() ? null : authorities.getFirst();
    }
}

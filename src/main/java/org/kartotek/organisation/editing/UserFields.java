package org.kartotek.organisation.editing;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;

/** Checks a {@link UserChange}, and gives the user as they would be after it. */
final class UserFields {
    private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+");

    private UserFields() {}

    static User apply(Organisation organisation, User actor, String username, UserChange change) {
        actor.require(Role.ADMINISTRATOR);
        User before = organisation.user(username).orElse(null);
        if (before != null && !actor.reaches(before.authority())) {
            throw Refusal.conflict("key_taken", Input.quoted(username)).atField("username");
        }
        change.allowAllButPassword();
        FieldErrors errors = new FieldErrors();
        if (before == null) {
            errors.run(() -> Input.key("username", username));
        }
        User base = before != null ? before : new User(username, "", null, List.of(), Set.of(), true, false, null);
        String name =
                before == null || change.name().isGiven() ? errors.value(change.name()::required, "") : base.name();
        String email = change.email().isGiven() ? errors.value(() -> email(change), "") : base.email();
        List<Role> roles = errors.orElse(change.roles(), List.copyOf(base.roles()));
        errors.run(() -> {
            if (roles.contains(Role.DIRECTORY) && roles.size() > 1) {
                throw Refusal.invalid("roles", "invalid_value.directoryAlone");
            }
        });
        List<String> units = errors.orElse(change.units(), base.units());
        errors.run(() -> {
            if (authority(organisation, actor, units) == null && roles.isEmpty()) {
                throw Refusal.invalid("units", "required.units");
            }
        });
        errors.finish();
        String authority = authority(organisation, actor, units);
        if (!actor.reaches(authority)) {
            throw Refusal.forbidden("role_required.installation").atField("units");
        }
        if (authority != null && base.authority() != null && !authority.equals(base.authority())) {
            throw Refusal.invalid("units", "other_authority", name);
        }
        return new User(
                username,
                name,
                Input.blankToNull(email),
                inStoredOrder(units),
                Set.copyOf(roles),
                change.active().orElse(base.active()),
                change.limited().orElse(base.limited()),
                authority);
    }

    /** The first unit is the primary one. The order of the others means nothing, so they are sorted. */
    private static List<String> inStoredOrder(List<String> units) {
        return Stream.concat(units.stream().limit(1), units.stream().skip(1).sorted())
                .toList();
    }

    private static String email(UserChange change) {
        String email = change.email().orElse("").strip();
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

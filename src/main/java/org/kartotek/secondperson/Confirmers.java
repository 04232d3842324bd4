package org.kartotek.secondperson;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.holds.HeldKind;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;

/** Who may see and decide a held change. */
final class Confirmers {
    private Confirmers() {}

    static boolean hasRole(User user) {
        return user.active() && (user.has(Role.ADMINISTRATOR) || user.has(Role.AUDITOR));
    }

    /** The settings hold for every authority and name nobody, so each authority's administrators and auditors see a change of them. */
    static boolean sees(Organisation organisation, User user, HeldKind kind, @Nullable String authority) {
        if (!hasRole(user)) {
            return false;
        }
        return authority != null
                ? user.reaches(authority)
                : kind == HeldKind.SETTINGS || organisation.units().allMatch(unit -> user.reaches(unit.authority()));
    }

    static List<User> of(Organisation organisation, String maker, HeldKind kind, Effect effect) {
        return organisation
                .users()
                .filter(user -> sees(organisation, user, kind, effect.authority())
                        && !user.username().equals(maker)
                        && !effect.benefits(user.username()))
                .toList();
    }
}

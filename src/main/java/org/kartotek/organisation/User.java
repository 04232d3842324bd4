package org.kartotek.organisation;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.audit.LogTarget;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Precondition;

/** An account. Its first unit is the primary one. A user with no unit has no authority, and their roles apply in all authorities. */
public record User(
        String username,
        String name,
        @Nullable String email,
        List<String> units,
        Set<Role> roles,
        boolean active,
        boolean limited,
        @Nullable String authority) {
    public User {
        units = List.copyOf(units);
        roles = Set.copyOf(roles);
    }

    public Party party() {
        return Party.user(username);
    }

    public LogTarget logTarget() {
        return LogTarget.party(authority, party());
    }

    public @Nullable String primaryUnit() {
        return units.isEmpty() ? null : units.getFirst();
    }

    public boolean has(Role role) {
        return roles.contains(role);
    }

    public List<Role> sortedRoles() {
        return roles.stream().sorted().toList();
    }

    /** Whether the user can see what belongs to that authority. Null stands for the installation as a whole. */
    public boolean reaches(@Nullable String other) {
        return authority == null || authority.equals(other);
    }

    public void require(Role role) {
        if (!has(role)) {
            throw Refusal.forbidden("role_required", role);
        }
    }

    /** Requires an administrator with no unit, since only such a user reaches every authority. */
    public void requireInstallationAdministrator() {
        require(Role.ADMINISTRATOR);
        if (authority != null) {
            throw Refusal.forbidden("role_required.installation");
        }
    }

    public String version() {
        return Precondition.versionOf(name, email, units, sortedRoles(), active, limited);
    }
}

package org.kartotek.organisation;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Precondition;

/** An account. The first unit is the primary one; with no unit it has no authority, and its roles reach them all. */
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

    public @Nullable String primaryUnit() {
        return units.isEmpty() ? null : units.getFirst();
    }

    public boolean has(Role role) {
        return roles.contains(role);
    }

    public List<Role> sortedRoles() {
        return roles.stream().sorted().toList();
    }

    /** Whether something of that authority is in the user's view. Null stands for the installation as a whole. */
    public boolean reaches(@Nullable String other) {
        return authority == null || authority.equals(other);
    }

    public void require(Role role) {
        if (!has(role)) {
            throw Refusal.forbidden("role_required", role);
        }
    }

    /** For what concerns every authority. */
    public void requireInstallation() {
        require(Role.ADMINISTRATOR);
        if (authority != null) {
            throw Refusal.forbidden("role_required.installation");
        }
    }

    public String version() {
        return Precondition.versionOf(name, email, units, sortedRoles(), active, limited);
    }
}

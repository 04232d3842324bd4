package org.kartotek.organisation;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Person;

/** The part of an account that access depends on. Its earlier values are kept as {@link PastAccountStatus}. */
@Embeddable
public class AccountStatus {
    private boolean active;
    private boolean limited;
    private boolean administrator;
    private boolean auditor;
    private boolean directory;

    @Column(name = "primary_unit")
    private @Nullable String primaryUnit;

    protected AccountStatus() {}

    AccountStatus(User user) {
        active = user.active();
        limited = user.limited();
        administrator = user.has(Role.ADMINISTRATOR);
        auditor = user.has(Role.AUDITOR);
        directory = user.has(Role.DIRECTORY);
        primaryUnit = user.primaryUnit();
    }

    boolean matches(User user) {
        return active == user.active()
                && limited == user.limited()
                && roles().equals(user.roles())
                && Objects.equals(primaryUnit, user.primaryUnit());
    }

    User toUser(String username, String name, @Nullable String email, List<String> units, @Nullable String authority) {
        List<String> primaryFirst = units.stream()
                .sorted(Comparator.comparing((String unit) -> !unit.equals(primaryUnit))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        return new User(username, name, email, primaryFirst, roles(), active, limited, authority);
    }

    private Set<Role> roles() {
        Set<Role> roles = EnumSet.noneOf(Role.class);
        if (administrator) {
            roles.add(Role.ADMINISTRATOR);
        }
        if (auditor) {
            roles.add(Role.AUDITOR);
        }
        if (directory) {
            roles.add(Role.DIRECTORY);
        }
        return roles;
    }

    Person toPerson(String username, Set<Party> parties) {
        return new Person(username, active && !directory, limited, parties);
    }
}

package org.kartotek.access;

import java.util.Set;

/**
 * What the rules know of a user.
 *
 * @param parties the user by name, their units, teams and groups, and their authority
 */
public record Person(String username, boolean active, boolean limited, Set<Party> parties) {
    public Person {
        parties = Set.copyOf(parties);
    }

    public Party party() {
        return Party.user(username);
    }

    public boolean isIn(Party party) {
        return parties.contains(party);
    }
}

package org.kartotek.access;

import java.util.List;
import java.util.Set;

/**
 * What the rules know of a user.
 *
 * @param parties the user by name, their units, teams and groups, and their authority
 * @param principals the users whose deputy they are, each without principals of their own
 */
public record Person(String username, boolean active, boolean limited, Set<Party> parties, List<Person> principals) {
    public Person {
        parties = Set.copyOf(parties);
        principals = List.copyOf(principals);
    }

    public Person(String username, boolean active, boolean limited, Set<Party> parties) {
        this(username, active, limited, parties, List.of());
    }

    public Person deputyFor(List<Person> others) {
        return new Person(username, active, limited, parties, others);
    }

    /** Whether a grant to the party can reach them, as a member or as a deputy. */
    public boolean benefitsFrom(Party party) {
        return isIn(party)
                || principals.stream().anyMatch(principal -> principal.party().equals(party));
    }

    public Party party() {
        return Party.user(username);
    }

    public boolean isIn(Party party) {
        return parties.contains(party);
    }
}

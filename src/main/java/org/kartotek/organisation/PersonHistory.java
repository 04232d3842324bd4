package org.kartotek.organisation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import org.kartotek.access.Party;
import org.kartotek.access.Person;

/** Each user as the access rules took them, at every position in the change log. */
public record PersonHistory(Map<String, NavigableMap<Long, Person>> states, List<DeputyPeriod> deputyPeriods) {
    /** The positions in the change log between which a deputy acted. A period that goes on ends at {@link Long#MAX_VALUE}. */
    public record DeputyPeriod(String principal, String deputy, long began, long ended) {}

    /** A user who did not exist yet counts as deactivated. */
    public Person at(String username, long sequence) {
        Map.Entry<Long, Person> state = statesOf(username).floorEntry(sequence);
        return state == null ? new Person(username, false, false, Set.of(Party.user(username))) : state.getValue();
    }

    /** The party's members, active or not, in order of username. */
    public List<Person> membersAt(Party party, long sequence) {
        return states.keySet().stream()
                .map(username -> at(username, sequence))
                .filter(person -> person.isIn(party))
                .sorted(Comparator.comparing(Person::username))
                .toList();
    }

    /** The user's states, by the position at which each began. */
    public NavigableMap<Long, Person> statesOf(String username) {
        return states.getOrDefault(username, Collections.emptyNavigableMap());
    }
}

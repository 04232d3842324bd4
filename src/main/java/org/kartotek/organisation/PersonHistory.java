package org.kartotek.organisation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import org.kartotek.access.Party;
import org.kartotek.access.Person;

/** What the access rules knew of each user after each change. */
public record PersonHistory(Map<String, NavigableMap<Long, Person>> states, List<Cover> covers) {
    /** A deputy's time in office, between two changes. One that goes on ends at the highest number. */
    public record Cover(String principal, String deputy, long began, long ended) {}

    /** A user who did not exist yet is like one who is deactivated. */
    public Person at(String username, long sequence) {
        Map.Entry<Long, Person> state = of(username).floorEntry(sequence);
        return state == null ? new Person(username, false, false, Set.of(Party.user(username))) : state.getValue();
    }

    /** The party's members, active or not. */
    public List<Person> membersAt(Party party, long sequence) {
        return states.keySet().stream()
                .map(username -> at(username, sequence))
                .filter(person -> person.isIn(party))
                .toList();
    }

    /** By the change with which each state began. */
    public NavigableMap<Long, Person> of(String username) {
        return states.getOrDefault(username, Collections.emptyNavigableMap());
    }
}

package org.kartotek.organisation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.kartotek.access.Party;
import org.kartotek.access.Person;

class PersonHistoryTest {
    @Test
    void membersComeInOrderOfUsername() {
        Party unit = Party.unit("it");
        Map<String, NavigableMap<Long, Person>> states = new LinkedHashMap<>();
        for (String name : List.of("dina", "carl", "erik")) {
            states.put(name, new TreeMap<>(Map.of(1L, new Person(name, true, false, Set.of(Party.user(name), unit)))));
        }

        assertThat(new PersonHistory(states, List.of()).membersAt(unit, 1))
                .extracting(Person::username)
                .containsExactly("carl", "dina", "erik");
    }
}

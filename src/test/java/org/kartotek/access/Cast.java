package org.kartotek.access;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Four fictional people, and records of Anna's. */
final class Cast {
    static final Person ANNA = person("anna", "hr", "town");
    static final Person BO = person("bo", "hr", "town");
    static final Person CARL = person("carl", "it", "town");
    static final Person GUS = person("gus", "roads", "county");

    private Cast() {}

    static Person inactive(Person person) {
        return new Person(person.username(), false, false, person.parties());
    }

    static Person limited(Person person) {
        return new Person(person.username(), true, true, person.parties());
    }

    static Restriction only(Person... people) {
        return new Restriction(Stream.of(people).map(Person::party).toList());
    }

    static Grant share(Person with, Right right) {
        return new Grant(Reason.SEND, with.party(), right, null);
    }

    static RecordFacts record(Level level, Restriction restriction, Grant... shares) {
        return new RecordFacts("town", level, ANNA.party(), "hr", restriction, Restriction.NONE, List.of(shares));
    }

    private static Person person(String name, String unit, String authority) {
        return new Person(name, true, false, Set.of(Party.user(name), Party.unit(unit), Party.authority(authority)));
    }
}

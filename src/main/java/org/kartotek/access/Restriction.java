package org.kartotek.access;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The parties to which a record or case is restricted. With none, it admits everyone. It never grants anything. */
public record Restriction(List<Party> parties) {
    public static final Restriction NONE = new Restriction(List.of());

    public Restriction {
        parties = List.copyOf(parties.size() < 2 ? parties : new TreeSet<>(parties));
    }

    public boolean applies() {
        return !parties.isEmpty();
    }

    public boolean admits(Person person) {
        return !applies() || parties.stream().anyMatch(person::isIn);
    }

    /** Widened just enough to admit the person. */
    public Restriction admitting(Person person) {
        return admits(person)
                ? this
                : new Restriction(Stream.concat(parties.stream(), Stream.of(person.party()))
                        .toList());
    }
}

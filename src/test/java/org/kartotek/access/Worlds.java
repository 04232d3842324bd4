package org.kartotek.access;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** Random people and records over few parties, so that grants and gates often meet. */
public final class Worlds {
    public static final String SEED = "20260331";

    private static final List<String> USERS = List.of("anna", "bo", "carl", "dina");
    private static final List<String> UNITS = List.of("hr", "it", "payroll");
    private static final List<Party> SETS = Stream.concat(
                    UNITS.stream().map(Party::unit),
                    Stream.of("team:project", "group:staff").map(Party::of))
            .toList();

    private Worlds() {}

    public static Arbitrary<Person> people() {
        return Combinators.combine(alone(), alone().list().ofMaxSize(2)).as(Person::deputyFor);
    }

    private static Arbitrary<Person> alone() {
        return Combinators.combine(
                        Arbitraries.of(USERS),
                        mostly(true, false),
                        mostly(false, true),
                        Arbitraries.subsetOf(SETS),
                        mostly("town", "county"))
                .as((name, active, limited, sets, authority) -> {
                    Set<Party> parties = new HashSet<>(sets);
                    parties.addAll(List.of(Party.user(name), Party.authority(authority)));
                    return new Person(name, active, limited, parties);
                });
    }

    public static Arbitrary<RecordFacts> records() {
        Arbitrary<Party> responsible = Arbitraries.oneOf(
                Arbitraries.of(USERS).map(Party::user), Arbitraries.of(UNITS).map(Party::unit));
        return Combinators.combine(
                        mostly("town", "county"),
                        Arbitraries.of(Level.class),
                        responsible,
                        Arbitraries.of(UNITS),
                        restrictions(),
                        restrictions(),
                        grants().list().ofMaxSize(4))
                .as(RecordFacts::new);
    }

    public static Arbitrary<Restriction> restrictions() {
        return Arbitraries.oneOf(
                Arbitraries.just(Restriction.NONE),
                parties().list().ofMinSize(1).ofMaxSize(3).map(Restriction::new));
    }

    public static Arbitrary<Party> parties() {
        return Arbitraries.oneOf(Arbitraries.of(USERS).map(Party::user), Arbitraries.of(SETS));
    }

    private static Arbitrary<Grant> grants() {
        return Combinators.combine(
                        Arbitraries.of(Channel.class),
                        parties(),
                        Arbitraries.of(Right.READ, Right.WRITE_DOCUMENTS, Right.FULL_WRITE))
                .as((channel, party, right) -> new Grant(channel.reason(), party, right, null));
    }

    private static <T> Arbitrary<T> mostly(T usual, T rare) {
        return Arbitraries.frequency(Tuple.of(5, usual), Tuple.of(1, rare));
    }
}

package org.kartotek.benchmark.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.access.Person;

/** The fictional organisation. It is the same at every size. */
public final class Staff {
    public static final String AUTHORITY = "city";
    public static final int USERS = 5_000;
    static final int UNITS = 250;
    public static final int SETS = 300;
    public static final int IN_200_GROUPS = USERS - 1;
    public static final int AUDITOR = USERS - 2;

    /** Gets many records by an import, and hands them over. */
    public static final int LEAVER = USERS - 3;

    /** A membership begins and ends at these fractions of the year. One that ends at 1 has not ended. */
    record Membership(int user, Party party, double from, double until) {}

    static final List<Membership> MEMBERSHIPS =
            IntStream.range(0, USERS).boxed().flatMap(Staff::memberships).toList();
    public static final List<Person> PEOPLE = people();

    private Staff() {}

    public static Party user(int number) {
        return Party.user("u" + number);
    }

    static Party unit(int number) {
        return Party.unit("unit" + number);
    }

    /** The first hundred sets are teams, and the rest are security groups. */
    public static Party set(int number) {
        return new Party(number < 100 ? Party.Kind.TEAM : Party.Kind.GROUP, "set" + number);
    }

    /** The largest unit has 126 members and the smallest 13. */
    public static Party unitOf(int user) {
        return unit((int) (UNITS * Math.pow(user * 1_237 % USERS / (double) USERS, 1.5)));
    }

    public static boolean isActive(int user) {
        return user % 50 != 41;
    }

    static boolean isLimited(int user) {
        return user % 100 == 73;
    }

    /** One user in twenty is the deputy of a colleague, who is active and not limited. */
    static OptionalInt principalOf(int user) {
        return user % 20 == 7 ? OptionalInt.of(user - 5) : OptionalInt.empty();
    }

    public static List<String> members(Party party) {
        return PEOPLE.stream()
                .filter(person -> person.isIn(party))
                .map(Person::username)
                .toList();
    }

    /** Active users who are not limited, in a seeded order that begins with the one in 200 groups. */
    public static List<Person> ordinary() {
        List<Person> people = new ArrayList<>(PEOPLE.subList(0, LEAVER));
        people.removeIf(person -> !person.active() || person.limited());
        Collections.shuffle(people, new Random(1));
        people.addFirst(PEOPLE.get(IN_200_GROUPS));
        return people;
    }

    private static Stream<Membership> memberships(int user) {
        SplittableRandom random = new SplittableRandom(user);
        IntStream sets = user == IN_200_GROUPS
                ? IntStream.range(100, SETS)
                : random.ints(random.nextInt(6), 0, SETS).distinct();
        return Stream.concat(
                Stream.of(new Membership(user, unitOf(user), 0, 1)),
                sets.boxed().toList().stream().map(set -> {
                    int fate = user == IN_200_GROUPS ? 2 : random.nextInt(20);
                    double when = random.nextDouble(0.01, 0.99);
                    return new Membership(user, set(set), fate == 0 ? when : 0, fate == 1 ? when : 1);
                }));
    }

    private static List<Person> people() {
        Map<Integer, List<Party>> parties = MEMBERSHIPS.stream()
                .filter(membership -> membership.until() == 1)
                .collect(Collectors.groupingBy(
                        Membership::user, Collectors.mapping(Membership::party, Collectors.toList())));
        List<Person> alone = IntStream.range(0, USERS)
                .mapToObj(user -> new Person(
                        user(user).key(),
                        isActive(user),
                        isLimited(user),
                        Stream.concat(parties.get(user).stream(), Stream.of(user(user), Party.authority(AUTHORITY)))
                                .collect(Collectors.toSet())))
                .toList();
        return IntStream.range(0, USERS)
                .mapToObj(user -> alone.get(user)
                        .deputyFor(
                                principalOf(user).stream().mapToObj(alone::get).toList()))
                .toList();
    }
}

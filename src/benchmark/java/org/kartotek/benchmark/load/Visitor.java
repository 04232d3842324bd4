package org.kartotek.benchmark.load;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kartotek.access.Person;
import org.kartotek.access.RecordRules;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.data.Staff;

/**
 * A user in the mixed load. The records come from the generator, so that choosing them does not warm the server up.
 *
 * @param colleague whom the user shares with, and who is nobody's deputy
 * @param records some that the user can read, and that no stage changes
 */
public record Visitor(String username, String colleague, List<Integer> records) {
    private static final int RECORDS = 50;

    public static List<Visitor> of(Sample sample, int count) {
        List<Person> people = Staff.ordinary();
        List<Person> colleagues = people.subList(count, people.size()).stream()
                .filter(person -> person.principals().isEmpty())
                .toList();
        return IntStream.range(0, count)
                .mapToObj(i -> new Visitor(
                        people.get(i).username(), colleagues.get(i).username(), readable(sample, people.get(i), i)))
                .toList();
    }

    private static List<Integer> readable(Sample sample, Person person, int seed) {
        return new SplittableRandom(seed)
                .ints(1, sample.records() + 1)
                .mapToObj(sample::item)
                .filter(item -> item.onCase().id() > Sample.SMALL_CASE
                        && item.owner() != Staff.LEAVER
                        && RecordRules.decide(person, item.facts()).canRead())
                .limit(RECORDS)
                .map(Sample.Item::id)
                .toList();
    }
}

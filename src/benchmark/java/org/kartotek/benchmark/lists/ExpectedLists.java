package org.kartotek.benchmark.lists;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.data.Staff;

/** Works out the right lists, by making the single decision for every generated record. */
public final class ExpectedLists {
    private record Asked(Person person, String word, List<Long> found) {}

    private final List<Asked> answers = new ArrayList<>();

    ExpectedLists(Sample sample, List<Person> people) {
        Random random = new Random(2);
        people.forEach(person -> Arrays.stream(ListKind.values())
                .forEach(kind -> answers.add(new Asked(person, kind.word(random), new ArrayList<>()))));
        sample.items().forEach(item -> {
            RecordFacts facts = item.facts();
            String words = " " + item.words() + " ";
            Long id = (long) item.id();
            answers.stream()
                    .filter(asked -> (asked.word().isEmpty() || words.contains(" " + asked.word() + " "))
                            && RecordRules.decide(asked.person(), facts).canRead())
                    .forEach(asked -> asked.found().add(id));
        });
    }

    /** Checks six ordinary users, the one in 200 groups among them, a deputy and a limited user. */
    public static ExpectedLists of(Sample sample) {
        return new ExpectedLists(
                sample,
                Stream.concat(Staff.ordinary().stream().limit(6), Stream.of(Staff.PEOPLE.get(7), Staff.PEOPLE.get(73)))
                        .toList());
    }

    public void check(String system, Lister lister) throws Exception {
        for (Asked asked : answers) {
            Lister.Listed right = new Lister.Listed(
                    asked.found().size(),
                    asked.found().reversed().stream().limit(Lister.PAGE).toList());
            Lister.Listed given = lister.list(asked.person(), asked.word()).listed();
            if (!given.equals(right)) {
                throw new IllegalStateException("%s answers %s for %s and '%s', and not %s"
                        .formatted(system, given, asked.person().username(), asked.word(), right));
            }
        }
    }
}

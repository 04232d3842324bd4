package org.kartotek.benchmark.lists;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.kartotek.access.Person;
import org.kartotek.benchmark.data.Staff;
import org.kartotek.benchmark.report.Results;

/** Times each kind of list, for a different user each time. Every system gets the same users and words in the same order. */
public final class ListSeries {
    private ListSeries() {}

    /** The listers take turns. Each kind of list gets about that long with each of them. */
    public static void measure(Map<String, Lister> listers, Duration each, Results results) throws Exception {
        List<Person> people = Staff.ordinary();
        for (ListKind kind : ListKind.values()) {
            Map<String, Results.Trial> trials = new TreeMap<>();
            listers.forEach((name, lister) -> {
                Random random = new Random(4);
                trials.put(
                        name + "." + kind.key(),
                        round -> lister.list(people.get(round % people.size()), kind.word(random))
                                .millis());
            });
            results.inTurns(trials, Integer.MAX_VALUE, each);
        }
    }

    /** Gives the JIT compiler all kinds of list, with other words than those that are timed. */
    public static void warmUp(Lister lister, Duration length) throws Exception {
        List<Person> people = Staff.ordinary().reversed();
        Random random = new Random(8);
        long end = System.nanoTime() + length.toNanos();
        for (int round = 0; System.nanoTime() - end < 0; round++) {
            lister.list(
                    people.get(round % people.size()),
                    ListKind.values()[round % ListKind.values().length].word(random));
        }
    }
}

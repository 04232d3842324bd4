package org.kartotek.benchmark.lists;

import java.util.random.RandomGenerator;
import org.kartotek.access.Keyed;
import org.kartotek.benchmark.data.Vocabulary;

/** The kinds of list that are compared. */
enum ListKind implements Keyed {
    ALL,
    COMMON,
    RARE;

    String word(RandomGenerator random) {
        return switch (this) {
            case ALL -> "";
            case COMMON -> Vocabulary.common(random);
            case RARE -> Vocabulary.rare(random);
        };
    }
}

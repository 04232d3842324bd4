package org.kartotek.contacts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContactMatchesTest {

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void eachContactComesOnceWithCasesFirstAndThenTheNewest(long seed) {
        Random random = new Random(seed);
        ContactMatches matches = new ContactMatches(8);
        ContactMatches everyone = new ContactMatches(Integer.MAX_VALUE);
        List<int[]> all = new ArrayList<>();
        for (int document = 0; document < 2_000; document++) {
            // Most matches are of one contact, which must take only one place.
            int[] match = {random.nextInt(2, 900), document, random.nextInt(30) == 0 ? random.nextInt(40) : 0};
            matches.add(match[0], match[1], match[2]);
            everyone.add(match[0], match[1], match[2]);
            all.add(match);
        }
        Set<Integer> seen = new HashSet<>();
        List<Integer> expected = all.stream()
                .sorted(Comparator.<int[]>comparingInt(match -> -(match[0] % 2)).thenComparingInt(match -> -match[0]))
                .filter(match -> seen.add(match[2]))
                .map(match -> match[1])
                .toList();

        assertThat(matches.contacts()).isEqualTo(expected.size());
        assertThat(matches.firstDocuments()).isEqualTo(expected.subList(0, 8));
        assertThat(everyone.firstDocuments()).isEqualTo(expected);
    }
}

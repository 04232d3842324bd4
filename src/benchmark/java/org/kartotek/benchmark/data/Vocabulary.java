package org.kartotek.benchmark.data;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Made-up words. As in a real language, the word of rank r occurs about 1/r as often as the first. */
public final class Vocabulary {
    private static final int WORDS = 300_000;
    private static final String CONSONANTS = "bdfghklmnprstv";
    private static final String VOWELS = "aeiou";
    private static final double LOG_WORDS = Math.log(WORDS);
    private static final List<String> BY_RANK =
            IntStream.rangeClosed(0, WORDS).mapToObj(Vocabulary::word).toList();

    private Vocabulary() {}

    public static String text(RandomGenerator random, int words) {
        return IntStream.range(0, words)
                .mapToObj(any -> BY_RANK.get((int) Math.exp(LOG_WORDS * random.nextDouble())))
                .collect(Collectors.joining(" "));
    }

    /** Returns a word that is in a third to a half of all records. */
    public static String common(RandomGenerator random) {
        return word(random.nextInt(3, 11));
    }

    /** Returns a word that is in 5 to 12 records of every 100,000. */
    public static String rare(RandomGenerator random) {
        return word(random.nextInt(120_000, 280_000));
    }

    static String word(int rank) {
        StringBuilder word = new StringBuilder();
        int syllables = CONSONANTS.length() * VOWELS.length();
        for (int rest = rank + syllables; rest > 0; rest /= syllables) {
            word.append(CONSONANTS.charAt(rest % syllables / VOWELS.length()))
                    .append(VOWELS.charAt(rest % VOWELS.length()));
        }
        return word.toString();
    }
}

package org.kartotek.benchmark;

import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Made-up words. As in a real language, the word of rank r occurs about 1/r as often as the first. */
final class Vocabulary {
    private static final int WORDS = 50_000;
    private static final String CONSONANTS = "bdfghklmnprstv";
    private static final String VOWELS = "aeiou";

    private Vocabulary() {}

    static String text(RandomGenerator random, int words) {
        return IntStream.range(0, words)
                .mapToObj(any -> word((int) Math.pow(WORDS, random.nextDouble())))
                .collect(Collectors.joining(" "));
    }

    /** Returns a word that is in a fifth to a half of all records. */
    static String common(RandomGenerator random) {
        return word(random.nextInt(3, 11));
    }

    /** Returns a word that is in 5 to 12 records of every 100,000. */
    static String rare(RandomGenerator random) {
        return word(random.nextInt(20_000, WORDS));
    }

    private static String word(int rank) {
        StringBuilder word = new StringBuilder();
        int syllables = CONSONANTS.length() * VOWELS.length();
        for (int rest = rank + syllables; rest > 0; rest /= syllables) {
            word.append(CONSONANTS.charAt(rest % syllables / VOWELS.length()))
                    .append(VOWELS.charAt(rest % VOWELS.length()));
        }
        return word.toString();
    }
}

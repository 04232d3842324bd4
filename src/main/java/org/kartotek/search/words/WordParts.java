package org.kartotek.search.words;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.kartotek.common.TextFolding;

/**
 * The terms by which a broad search finds the texts of one document. Each word is there from each of its letters to its
 * end, so a part of a word is the beginning of some term. Numbers are there with and without their separators.
 */
public final class WordParts {
    /** Fewer letters than this would be found in nearly every text. */
    static final int SHORTEST = 3;

    /** A longer run of letters is no word, and is found only by its beginning. */
    private static final int LONGEST_WORD = 64;

    /** Past this many terms, words are found only by their beginnings. No real text comes near it. */
    private static final int MOST_TERMS = 300_000;

    private final Set<String> seenWords = new HashSet<>();
    private final Map<String, Integer> firstPassages = new HashMap<>();

    /** The passages must come in the order of their numbers. */
    public void add(String text, int passage) {
        for (Words word = new Words(text, 0); word.next(); ) {
            if (word.end() - word.start() > 1 && seenWords.add(word.text())) {
                addWord(word.text(), passage);
            }
        }
        Numbers.terms(text, term -> {
            if (firstPassages.size() < MOST_TERMS) {
                firstPassages.putIfAbsent(term, passage);
            }
        });
    }

    /** Each term, with the number of the first passage that has it. */
    public Map<String, Integer> terms() {
        return firstPassages;
    }

    /** The word without case or accents, and with å, ä, æ, ö, ø and ü written as two letters. */
    static String spelling(String word) {
        return spelling(word, new BitSet());
    }

    private void addWord(String word, int passage) {
        BitSet insideLetter = new BitSet();
        String letters = spelling(word, insideLetter);
        int start = 0;
        for (int end = 0; end <= letters.length(); end++) {
            if (end == letters.length() || Character.isDigit(letters.charAt(end))) {
                boolean hasParts = end - start <= LONGEST_WORD && firstPassages.size() < MOST_TERMS;
                int lastStart = hasParts ? end - SHORTEST : Math.min(start, end - SHORTEST);
                for (int from = start; from <= lastStart; from++) {
                    if (!insideLetter.get(from)) {
                        firstPassages.putIfAbsent(letters.substring(from, Math.min(end, from + LONGEST_WORD)), passage);
                    }
                }
                start = end + 1;
            }
        }
    }

    /** Notes the places at which no part may begin, or "Erz" would be found in "März". */
    private static String spelling(String word, BitSet insideLetter) {
        if (TextFolding.isAscii(word)) {
            return word.toLowerCase(Locale.ROOT);
        }
        StringBuilder letters = new StringBuilder();
        String composed = Normalizer.normalize(word, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        composed.codePoints().forEach(letter -> {
            int start = letters.length();
            letters.append(
                    switch (letter) {
                        case 'å' -> "aa";
                        case 'ä', 'æ' -> "ae";
                        case 'ö', 'ø' -> "oe";
                        case 'ü' -> "ue";
                        default -> WordSplitter.fold(Character.toString(letter));
                    });
            if (letters.length() > start && letter != 'ß') {
                insideLetter.set(start + 1, letters.length());
            }
        });
        return letters.toString();
    }
}

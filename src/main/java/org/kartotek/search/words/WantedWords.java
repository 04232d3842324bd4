package org.kartotek.search.words;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.kartotek.search.words.Lookup.Source;

/** Tells which words of a text a query has found, so that a snippet can mark them. */
public final class WantedWords {
    private final Set<String> whole = new HashSet<>();
    private final List<String> beginnings = new ArrayList<>();
    private final List<String> parts = new ArrayList<>();
    private final List<String> lastParts = new ArrayList<>();
    private final List<String> numbers = new ArrayList<>();
    private final List<Lookup.Phrase> phrases = new ArrayList<>();

    public WantedWords(Collection<Lookup> lookups) {
        for (Lookup lookup : lookups) {
            switch (lookup) {
                case Lookup.AnyTerm any -> any.terms().forEach(term -> addTerm(any.source(), term.utf8ToString()));
                case Lookup.Beginning beginning ->
                    (beginning.source() == Source.WORDS ? beginnings : parts).add(beginning.letters());
                case Lookup.Phrase phrase -> addPhrase(String.join(",", phrase.words()), phrase.lastIsBeginning());
            }
        }
    }

    /** The number of words in a match that begins with this one, or 0. */
    public int lengthAt(Words word) {
        String folded = WordSplitter.fold(word.text());
        int longest = whole.contains(folded) || any(beginnings, folded::startsWith) || hasPart(word.text()) ? 1 : 0;
        for (Lookup.Phrase phrase : phrases) {
            if (folded.equals(phrase.words().getFirst()) && goesOn(phrase, word.rest())) {
                longest = Math.max(longest, phrase.words().size());
            }
        }
        for (String digits : numbers) {
            longest = Math.max(longest, lengthOfNumber(digits, folded, word));
        }
        return longest;
    }

    private void addTerm(Source source, String term) {
        if (source == Source.PARTS && term.startsWith(Numbers.MARK)) {
            numbers.add(term.replaceAll("[^0-9]", ""));
        } else if (source == Source.PARTS) {
            lastParts.add(term);
        } else if (term.contains(",")) {
            addPhrase(term, false);
        } else {
            whole.add(term);
        }
    }

    /** The index has 3,5 as one word, and {@link Words} as two. */
    private void addPhrase(String withCommas, boolean lastIsBeginning) {
        phrases.add(new Lookup.Phrase(List.of(withCommas.split(",", -1)), lastIsBeginning));
    }

    private boolean hasPart(String word) {
        if (parts.isEmpty()) {
            return false;
        }
        String spelling = WordParts.spelling(word);
        return any(parts, spelling::contains) || any(lastParts, spelling::endsWith);
    }

    private static boolean goesOn(Lookup.Phrase phrase, Words rest) {
        for (int at = 1; at < phrase.words().size(); at++) {
            String found = rest.next() ? WordSplitter.fold(rest.text()) : "";
            String wanted = phrase.words().get(at);
            boolean isBeginning =
                    phrase.lastIsBeginning() && at == phrase.words().size() - 1;
            if (!(isBeginning ? found.startsWith(wanted) : found.equals(wanted))) {
                return false;
            }
        }
        return true;
    }

    private static int lengthOfNumber(String digits, String first, Words word) {
        if (first.contains(digits) && !first.chars().allMatch(Character::isDigit)) {
            return 1;
        }
        String joined = first;
        int length = 1;
        for (Words rest = word.rest(); !joined.equals(digits); length++) {
            if (!digits.startsWith(joined) || !rest.next()) {
                return 0;
            }
            joined = joined.concat(rest.text());
        }
        return length;
    }

    private static boolean any(List<String> texts, Predicate<String> test) {
        for (String text : texts) {
            if (test.test(text)) {
                return true;
            }
        }
        return false;
    }
}

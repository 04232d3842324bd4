package org.kartotek.search.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.kartotek.search.words.Lookup.Source;

/** What stands between spaces in a query, or between quotation marks. */
record QueryPart(String text, List<String> words, boolean quoted, boolean starred) {
    /** Shorter forms end too many other words, as "rat" and "sage" do. */
    private static final int SHORTEST_STEM_IN_COMPOUND = 5;

    private static final Pattern LETTERS_OR_DIGITS = Pattern.compile("\\p{L}+|[0-9]+");

    static QueryPart of(String text, boolean quoted) {
        return new QueryPart(text, WordSplitter.split(text), quoted, !quoted && text.endsWith("*"));
    }

    /** The words as whole words, and not as beginnings. "Aenderung" and "Änderung" are the same word. */
    Condition whole() {
        if (quoted || words.size() > 1) {
            return exact(false);
        }
        String longSpelling = WordParts.spelling(text.replaceAll("\\p{P}", ""));
        String shortSpelling = words.getFirst().replaceAll("([aou])e|(a)a", "$1$2");
        return Condition.of(word(words.getFirst()), word(longSpelling), word(shortSpelling));
    }

    Condition condition(Match match) {
        if (match == Match.EXACT || quoted) {
            return exact(starred);
        }
        List<Condition> ways = new ArrayList<>(List.of(exact(starred)));
        String bare = text.replaceAll("^\\p{P}+|\\p{P}+$", "");
        List<String> groups = Numbers.groups(bare);
        if (!groups.isEmpty()) {
            ways.add(new Condition.Found(DateSpellings.of(bare)));
            ways.add(number(groups));
        } else if (isInOrder()) {
            ways.add(Condition.of(word(String.join("", words))));
        } else {
            List<String> typed = new ArrayList<>();
            for (Words word = new Words(text, 0); word.next(); ) {
                typed.add(word.text());
            }
            ways.add(Condition.all(typed.stream().map(QueryPart::broad).toList()));
            if (typed.size() > 1) {
                // "e-mail" finds "email".
                ways.add(broad(String.join("", typed)));
            }
        }
        return Condition.any(ways);
    }

    /** Finds the digits as one word, or in these groups. Other groups would be another date or case number. */
    static Condition number(List<String> groups) {
        return Condition.of(
                word(String.join("", groups)), Lookup.AnyTerm.of(Source.PARTS, List.of(Numbers.term(groups))));
    }

    boolean isDigits() {
        return !quoted && text.matches("[0-9]+");
    }

    private Condition exact(boolean lastIsBeginning) {
        if (isInOrder()) {
            return Condition.of(new Lookup.Phrase(words, lastIsBeginning));
        }
        List<Condition> each = new ArrayList<>();
        words.forEach(word -> each.add(Condition.of(word(word))));
        if (lastIsBeginning) {
            each.set(each.size() - 1, Condition.of(new Lookup.Beginning(Source.WORDS, words.getLast())));
        }
        return Condition.all(each);
    }

    /** In a date, a case number, an address or a script without spaces, another order means something else. */
    private boolean isInOrder() {
        IntPredicate ordersWords = character ->
                Character.isDigit(character) || character == '.' || character == '@' || Words.isSign(character);
        return words.size() > 1
                && (quoted || text.replaceFirst("\\.+$", "").codePoints().anyMatch(ordersWords));
    }

    private static Condition broad(String typed) {
        String folded = WordSplitter.fold(typed);
        String spelling = WordParts.spelling(typed);
        if (spelling.codePoints().anyMatch(Character::isDigit)) {
            // "B12" finds "B 12".
            List<String> runs = LETTERS_OR_DIGITS
                    .matcher(folded)
                    .results()
                    .map(MatchResult::group)
                    .toList();
            return runs.size() > 1
                    ? Condition.of(word(folded), new Lookup.Phrase(runs, false))
                    : Condition.of(word(folded));
        }
        if (spelling.length() < WordParts.SHORTEST) {
            return Condition.of(word(folded), word(spelling));
        }
        Set<String> wholeForms = Inflections.of(folded, WordParts.SHORTEST);
        Set<String> lastParts = Inflections.of(folded, SHORTEST_STEM_IN_COMPOUND);
        if (!spelling.equals(folded)) {
            wholeForms.addAll(Inflections.of(spelling, WordParts.SHORTEST));
            lastParts.addAll(Inflections.of(spelling, SHORTEST_STEM_IN_COMPOUND));
        }
        wholeForms.remove(folded);
        lastParts.removeIf(form -> form.startsWith(spelling));
        return Condition.of(
                word(folded),
                new Lookup.Beginning(Source.PARTS, spelling),
                Lookup.AnyTerm.of(Source.WORDS, wholeForms),
                Lookup.AnyTerm.of(Source.PARTS, lastParts));
    }

    private static Lookup word(String folded) {
        return Lookup.AnyTerm.of(Source.WORDS, List.of(folded));
    }
}

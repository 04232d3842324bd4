package org.kartotek.search.words;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Makes the terms that find a number whether or not it is written in groups, as 1.250.000 or 12 34 56 78. */
final class Numbers {
    /** Keeps the terms for numbers apart from those for words. */
    static final String MARK = "#";

    private static final String SEPARATORS = ".,-/'’‐‑–";
    private static final int MOST_GROUPS = 6;
    private static final int MOST_DIGITS = 34;
    /** Spaces also stand between the numbers of a table, so they join only groups of this length or less. */
    private static final int LONGEST_SPACED_GROUP = 4;

    private Numbers() {}

    /** The groups of digits, if the text is nothing but a number. */
    static List<String> groups(String text) {
        List<String> groups = List.of(text.split("[" + Pattern.quote(SEPARATORS) + "]"));
        return groups.stream().allMatch(group -> group.matches("[0-9]+")) ? groups : List.of();
    }

    static String term(List<String> groups) {
        return MARK + String.join(".", groups);
    }

    /** A number that stands by itself needs no term, since it is a word. */
    static void terms(String text, Consumer<String> terms) {
        List<String> groups = new ArrayList<>();
        int previousEnd = -2;
        for (int start = 0; start < text.length(); start++) {
            int end = start;
            while (isDigit(text, end)) {
                end++;
            }
            if (end > start) {
                if (start != previousEnd + 1 || !joins(text.charAt(previousEnd), end - start)) {
                    groups.clear();
                }
                groups.add(text.substring(start, end));
                if (end - start <= MOST_DIGITS && (isInWord(text, start - 1, -1) || isInWord(text, end, 1))) {
                    terms.accept(MARK + groups.getLast());
                }
                addEndingInLast(groups, terms);
                previousEnd = end;
                start = end;
            }
        }
    }

    private static void addEndingInLast(List<String> groups, Consumer<String> terms) {
        for (int count = 2; count <= Math.min(groups.size(), MOST_GROUPS); count++) {
            List<String> last = groups.subList(groups.size() - count, groups.size());
            String digits = String.join("", last);
            if (digits.length() <= MOST_DIGITS) {
                terms.accept(term(last));
                terms.accept(MARK + digits);
            }
        }
    }

    private static boolean joins(char separator, int nextGroupLength) {
        return SEPARATORS.indexOf(separator) >= 0
                || (Character.isSpaceChar(separator) && nextGroupLength > 1 && nextGroupLength <= LONGEST_SPACED_GROUP);
    }

    /** Whether the index has this neighbour in one word with the digits, as in "plan2026" and "500,00". */
    private static boolean isInWord(String text, int at, int direction) {
        return at >= 0
                && at < text.length()
                && (Character.isLetter(text.charAt(at)) || (text.charAt(at) == ',' && isDigit(text, at + direction)));
    }

    private static boolean isDigit(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
}

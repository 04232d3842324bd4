package org.kartotek.search.words;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A text in which the words that were split at a line's end are whole again.
 *
 * @param asWritten the words around each split, since the hyphen may belong there, as in "well-known"
 */
public record LineEndHyphens(String joined, List<String> asWritten) {
    /** These come between the two halves of "Bau- und Zonenordnung" or "Strassenbau und -unterhalt". */
    static final String CONJUNCTIONS = "and|or|og|eller|och|samt|und|oder|sowie|bzw|et|ou";

    private static final Pattern SPLIT = Pattern.compile(
            "[-‐\\u00AD](?<=\\p{L}.)\\h{0,4}\\r?\\n\\h{0,40}(?!(?:" + CONJUNCTIONS + ")\\b)(?=\\p{Ll}|\\p{Lu}{2})");
    private static final char SOFT_HYPHEN = '\u00AD';
    private static final int WORDS_ON_EACH_SIDE = 3;

    public static LineEndHyphens of(String text) {
        if (text.indexOf('\n') < 0) {
            return new LineEndHyphens(text, List.of());
        }
        List<String> asWritten = new ArrayList<>();
        String joined = SPLIT.matcher(text).replaceAll(split -> {
            asWritten.add(text.substring(edge(text, split.start(), -1) + 1, edge(text, split.end(), 1)));
            return String.valueOf(SOFT_HYPHEN);
        });
        return new LineEndHyphens(joined, asWritten);
    }

    private static int edge(String text, int from, int direction) {
        int spaces = 0;
        int at = from;
        while (at >= 0 && at < text.length()) {
            if (Character.isWhitespace(text.charAt(at)) && ++spaces == WORDS_ON_EACH_SIDE) {
                break;
            }
            at += direction;
        }
        return at;
    }
}

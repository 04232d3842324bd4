package org.kartotek.common;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text without case or accents, for matching and sorting names. */
public final class Folding {
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");

    private Folding() {}

    public static String fold(String text) {
        return MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** For deciding that two names are the same: accents count, but not case, spacing or how a letter is composed. */
    public static String name(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .strip()
                .replaceAll("\\s+", " ")
                .toLowerCase(Locale.ROOT);
    }
}

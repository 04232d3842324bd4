package org.kartotek.common;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Removes case and accents from text, for matching and sorting names. A {@code Collator} cannot find part of a name,
 * and its sort keys, which the index would store, may change with the JDK.
 */
public final class TextFolding {
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");

    private TextFolding() {}

    public static String fold(String text) {
        if (isAscii(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        return MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    public static String sortKey(String text) {
        return sortKey(text, UserLocale.current().isDanish());
    }

    /**
     * Danish sorts æ, ø and å after z, so they become the three characters that follow z in ASCII. English sorts them
     * as their base letters.
     */
    public static String sortKey(String text, boolean danish) {
        if (!danish && isAscii(text)) {
            return fold(text);
        }
        String lower = Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        return fold(danish
                        ? lower.replaceAll("[æä]", "{").replaceAll("[øö]", "|").replaceAll("å|aa", "}")
                        : lower.replace("æ", "ae").replace('ø', 'o'))
                .replace('ł', 'l');
    }

    /** Returns the form in which two names are compared. Accents count, but case, spacing and Unicode form do not. */
    public static String comparableName(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .strip()
                .replaceAll("\\s+", " ")
                .toLowerCase(Locale.ROOT);
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7f) {
                return false;
            }
        }
        return true;
    }
}

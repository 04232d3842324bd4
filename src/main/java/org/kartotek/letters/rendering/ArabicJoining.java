package org.kartotek.letters.rendering;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The joined forms of Arabic letters, as Unicode's presentation forms. */
final class ArabicJoining {
    static final char LAM = '\u0644';

    private static final char HAMZA = '\u0621';
    private static final char TATWEEL = '\u0640';
    private static final char JOINER = '\u200D';
    private static final String ALEFS = "\u0622\u0623\u0625\u0627";
    private static final char FIRST_LAM_ALEF = '\uFEF5';

    private static final Map<Character, Character> INITIAL = forms("INITIAL FORM");
    private static final Map<Character, Character> MEDIAL = forms("MEDIAL FORM");
    private static final Map<Character, Character> FINAL = forms("FINAL FORM");

    private ArabicJoining() {}

    /** True of letters that join, but for which Unicode has no forms, such as some of Pashto and Kurdish. */
    static boolean lacksForms(char letter) {
        return Character.UnicodeScript.of(letter) == Character.UnicodeScript.ARABIC
                && Character.getType(letter) == Character.OTHER_LETTER
                && letter < '\uFB50'
                && letter != HAMZA
                && !FINAL.containsKey(letter);
    }

    static boolean joinsNext(char letter) {
        return letter == TATWEEL || letter == JOINER || INITIAL.containsKey(letter);
    }

    static boolean joinsPrevious(char letter) {
        return letter == TATWEEL || letter == JOINER || FINAL.containsKey(letter);
    }

    /** Any other character stays as it is. */
    static char form(char previous, char letter, char next) {
        boolean after = joinsNext(previous) && joinsPrevious(letter);
        boolean before = joinsNext(letter) && joinsPrevious(next);
        if (after) {
            return (before ? MEDIAL : FINAL).getOrDefault(letter, letter);
        }
        return before ? INITIAL.getOrDefault(letter, letter) : letter;
    }

    static boolean isAlef(char letter) {
        return ALEFS.indexOf(letter) >= 0;
    }

    /** Lam and alef are always written as one sign. */
    static char lamAlef(char previous, char alef) {
        return (char) (FIRST_LAM_ALEF + 2 * ALEFS.indexOf(alef) + (joinsNext(previous) ? 1 : 0));
    }

    private static Map<Character, Character> forms(String ending) {
        Map<Character, Character> forms = new HashMap<>();
        IntStream.concat(IntStream.rangeClosed(0xFB50, 0xFBFF), IntStream.rangeClosed(0xFE80, 0xFEF4))
                .filter(form -> Objects.toString(Character.getName(form), "").endsWith(ending))
                .forEach(form -> {
                    String letter = Normalizer.normalize(Character.toString(form), Normalizer.Form.NFKC);
                    if (letter.length() == 1) {
                        forms.put(letter.charAt(0), (char) form);
                    }
                });
        return Map.copyOf(forms);
    }
}

package org.kartotek.search;

/** Steps through the words of a text. A pattern could find them too, but would take most of a snippet's time. */
final class Words {
    /** No Han or Hiragana sign comes before this one, and looking up a script is slow. */
    private static final int FIRST_SIGN = 0x2E80;

    private final String source;
    private int start;
    private int end;

    Words(String source, int from) {
        this.source = source;
        this.end = from;
    }

    /** Moves to the next run of letters, digits and marks, or the next sign that is a word by itself. */
    boolean next() {
        start = end;
        while (end < source.length()) {
            int character = source.codePointAt(end);
            boolean isSign = isSign(character);
            if (start < end && (isSign || !isPartOfWord(character))) {
                return true;
            }
            end += Character.charCount(character);
            if (isSign) {
                return true;
            }
            if (!isPartOfWord(character)) {
                start = end;
            }
        }
        return start < end;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    String text() {
        return source.substring(start, end);
    }

    private static boolean isSign(int character) {
        if (character < FIRST_SIGN) {
            return false;
        }
        Character.UnicodeScript script = Character.UnicodeScript.of(character);
        return script == Character.UnicodeScript.HAN || script == Character.UnicodeScript.HIRAGANA;
    }

    private static boolean isPartOfWord(int character) {
        return Character.isLetterOrDigit(character)
                || switch (Character.getType(character)) {
                    case Character.LETTER_NUMBER,
                            Character.OTHER_NUMBER,
                            Character.NON_SPACING_MARK,
                            Character.COMBINING_SPACING_MARK,
                            Character.ENCLOSING_MARK -> true;
                    default -> false;
                };
    }
}

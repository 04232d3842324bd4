package org.kartotek.search.words;

/** Steps through the words of a text. A pattern could find them too, but would take most of a snippet's time. */
public final class Words {
    /** No sign of a script without spaces comes before this one, and looking up a script is slow. */
    private static final int FIRST_SIGN = 0x0E00;

    private static final int KATAKANA_LONG_VOWEL = 0x30FC;
    private static final int ZERO_WIDTH_SPACE = 0x200B;

    private final String source;
    private int start;
    private int end;

    public Words(String source, int from) {
        this.source = source;
        this.end = from;
    }

    /** Moves to the next run of letters, digits and marks, or the next sign that is a word by itself. */
    public boolean next() {
        start = end;
        while (end < source.length()) {
            int character = source.codePointAt(end);
            boolean isSign = isSign(character);
            if (start < end && (isSign || !isPartOfWord(character))) {
                return true;
            }
            end += Character.charCount(character);
            if (isSign) {
                skipMarks();
                return true;
            }
            if (!isPartOfWord(character)) {
                start = end;
            }
        }
        return start < end;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public String text() {
        return source.substring(start, end);
    }

    /** Steps through the words after this one. */
    Words rest() {
        return new Words(source, end);
    }

    /** Whether the character is of a script that puts no spaces between words. */
    static boolean isSign(int character) {
        if (character < FIRST_SIGN || !Character.isAlphabetic(character) || isMark(character)) {
            return false;
        }
        return switch (Character.UnicodeScript.of(character)) {
            case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR -> true;
            default -> character == KATAKANA_LONG_VOWEL;
        };
    }

    /** Such as a soft hyphen, which stands inside a word and is no part of its spelling. */
    static boolean isInvisible(int character) {
        return character > 0x7f && character != ZERO_WIDTH_SPACE && Character.getType(character) == Character.FORMAT;
    }

    private void skipMarks() {
        while (end < source.length() && isMark(source.charAt(end))) {
            end++;
        }
    }

    private static boolean isPartOfWord(int character) {
        int type = Character.getType(character);
        return Character.isLetterOrDigit(character)
                || type == Character.LETTER_NUMBER
                || type == Character.OTHER_NUMBER
                || isMark(character)
                || isInvisible(character);
    }

    private static boolean isMark(int character) {
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }
}

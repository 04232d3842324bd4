package org.kartotek.letters.rendering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kartotek.letters.rendering.Shaper.Glyph;

/** Places the accents and vowel signs that Unicode cannot compose with their letter, by the outlines' bounds. */
final class Accents {
    /** From the letter's origin, in thousandths of the font's size. */
    record Placed(char mark, Typeface face, float x, float y) {}

    private record Bounds(int left, int bottom, int right, int top) {
        static Bounds of(char character, Typeface face) {
            int[] box = face.font().getCharBBox(character);
            return box == null ? new Bounds(0, 0, 0, 0) : new Bounds(box[0], box[1], box[2], box[3]);
        }

        float middle() {
            return (left + right) / 2f;
        }
    }

    private static final int GAP = 50;
    private static final int LOWEST_ABOVE = 400;
    private static final char SHADDA = '\u0651';
    private static final char SHIN_DOT = '\u05C1';
    private static final String HOLAM_AND_SIN_DOT = "\u05B9\u05BA\u05C2";

    private Accents() {}

    static List<Placed> place(Glyph glyph) {
        Bounds letter = Bounds.of(glyph.shape(), glyph.face());
        int top = letter.top();
        int bottom = Math.min(0, letter.bottom());
        List<Placed> placed = new ArrayList<>();
        // Unicode sorts the shadda after the vowel that stands on top of it.
        List<Character> marks = glyph.marks()
                .chars()
                .mapToObj(mark -> (char) mark)
                .sorted(Comparator.comparing(mark -> mark != SHADDA))
                .toList();
        for (char mark : marks) {
            Typeface face = Typeface.having(mark, glyph.style()).orElseThrow();
            Bounds own = Bounds.of(mark, face);
            boolean stacks = Character.UnicodeScript.of(mark) != Character.UnicodeScript.HEBREW;
            int y = 0;
            if (stacks && own.bottom() >= LOWEST_ABOVE) {
                y = top + GAP - own.bottom();
                top = own.top() + y;
            } else if (stacks && own.top() < 0) {
                y = bottom - GAP - own.top();
                bottom = own.bottom() + y;
            }
            placed.add(new Placed(mark, face, across(mark, own, letter), y));
        }
        return placed;
    }

    private static float across(char mark, Bounds own, Bounds letter) {
        if (mark == SHIN_DOT) {
            return letter.right() - own.right();
        }
        return HOLAM_AND_SIN_DOT.indexOf(mark) >= 0 ? letter.left() - own.left() : letter.middle() - own.middle();
    }
}

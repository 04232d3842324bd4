package org.kartotek.letters.rendering;

import java.util.List;

/**
 * A line that is ready to be drawn. Lengths are in points.
 *
 * @param rule the length of a horizontal line in place of text, or 0
 */
record Line(List<Piece> pieces, float size, float spaceBefore, boolean keptWithNext, float rule) {
    /** Glyphs from left to right, placed from the line's left end and its baseline. */
    record Piece(String text, Typeface face, Style style, float size, float x, float y, float width) {}

    private static final float LEADING = 1.38f;

    static float height(List<Line> lines) {
        return (float) lines.stream().mapToDouble(Line::height).sum();
    }

    /** How many of the first lines have room in the height. */
    static int countWithin(List<Line> lines, float height) {
        float used = 0;
        for (int count = 0; count < lines.size(); count++) {
            used += lines.get(count).height();
            if (used > height) {
                return count;
            }
        }
        return lines.size();
    }

    boolean isBlank() {
        return rule == 0 && pieces.stream().allMatch(piece -> piece.text().isBlank());
    }

    float height() {
        return spaceBefore + size * LEADING;
    }

    /** From the line's top. */
    float baseline() {
        return spaceBefore + size;
    }

    float width() {
        return (float) pieces.stream()
                .mapToDouble(piece -> piece.x() + piece.width())
                .max()
                .orElse(0);
    }

    Line withSpaceBefore(float space) {
        return new Line(pieces, size, space, keptWithNext, rule);
    }
}

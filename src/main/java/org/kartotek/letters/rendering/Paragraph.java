package org.kartotek.letters.rendering;

import java.util.List;

/**
 * Text with no line break in it. Lengths are in points.
 *
 * @param marker the bullet or number of a list item, which stands in the indent
 */
record Paragraph(List<Span> spans, Kind kind, float size, float indent, float spaceBefore, String marker) {
    record Span(String text, Style style) {}

    enum Kind {
        /** Aligned right if it is written from right to left. */
        BODY,
        /** The same, and kept on a page with what follows. */
        HEADING,
        /** Always aligned left, as the lines of an address are. */
        LABEL,
        /** A horizontal line. */
        RULE
    }

    /** One for each line of a plain text, without the empty lines at either end. */
    static List<Paragraph> ofLines(String text, Style style, Kind kind, float size) {
        return text.strip()
                .replaceAll("\\R", "\n")
                .lines()
                .map(line -> new Paragraph(List.of(new Span(line, style)), kind, size, 0, 0, ""))
                .toList();
    }
}

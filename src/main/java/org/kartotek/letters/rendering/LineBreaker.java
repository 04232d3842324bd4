package org.kartotek.letters.rendering;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import org.kartotek.letters.rendering.Shaper.Glyph;

/** Breaks paragraphs into lines of a width, and puts each line's glyphs in order from left to right. */
final class LineBreaker {
    private static final float MARKER_GAP = 6;
    /** Where a word that is longer than a line is broken, if it has one of these. */
    private static final String SECOND_BEST_BREAKS = "\u00A0/-";

    private LineBreaker() {}

    static List<Line> lines(List<Paragraph> paragraphs, float width) {
        List<Line> lines = new ArrayList<>();
        paragraphs.forEach(paragraph -> add(paragraph, width, lines));
        return lines;
    }

    private static void add(Paragraph paragraph, float width, List<Line> lines) {
        float size = paragraph.size();
        if (paragraph.kind() == Paragraph.Kind.RULE) {
            lines.add(new Line(List.of(), size, 0, false, width));
            return;
        }
        Shaper.Shaped shaped = Shaper.shape(paragraph.spans());
        List<Glyph> glyphs = shaped.glyphs();
        boolean fromRight = shaped.rightToLeft() && paragraph.kind() != Paragraph.Kind.LABEL;
        float room = width - paragraph.indent();
        int start = 0;
        do {
            int end = endOfLine(glyphs, start, room, size);
            List<Glyph> part = glyphs.subList(start, end);
            List<Line.Piece> pieces = new ArrayList<>();
            if (start == 0 && !paragraph.marker().isEmpty()) {
                addMarker(paragraph, fromRight, room, pieces);
            }
            addPieces(part, fromRight ? room - width(part, size) : paragraph.indent(), size, pieces);
            float space = start == 0 ? paragraph.spaceBefore() : 0;
            lines.add(new Line(List.copyOf(pieces), size, space, paragraph.kind() == Paragraph.Kind.HEADING, 0));
            // The line break takes the place of one space.
            start = end < glyphs.size() && glyphs.get(end).isSpace() ? end + 1 : end;
        } while (start < glyphs.size());
    }

    private static int endOfLine(List<Glyph> glyphs, int start, float room, float size) {
        int atSpace = start;
        int secondBest = start;
        float used = 0;
        for (int at = start; at < glyphs.size(); at++) {
            Glyph glyph = glyphs.get(at);
            // A section sign stays with its number.
            if (glyph.isSpace() && (at == 0 || glyphs.get(at - 1).shape() != '§')) {
                atSpace = at;
            }
            used += glyph.width(size);
            if (used > room && at > start) {
                if (atSpace > start) {
                    return atSpace;
                }
                return secondBest > start ? secondBest : at;
            }
            if (SECOND_BEST_BREAKS.indexOf(glyph.shape()) >= 0) {
                secondBest = at + 1;
            }
        }
        return glyphs.size();
    }

    private static void addMarker(Paragraph paragraph, boolean fromRight, float room, List<Line.Piece> pieces) {
        String text = (fromRight ? "\u200F" : "") + paragraph.marker();
        List<Glyph> marker =
                Shaper.shape(List.of(new Paragraph.Span(text, Style.PLAIN))).glyphs();
        float x = fromRight ? room + MARKER_GAP : paragraph.indent() - MARKER_GAP - width(marker, paragraph.size());
        addPieces(marker, x, paragraph.size(), pieces);
    }

    private static void addPieces(List<Glyph> inReadingOrder, float left, float size, List<Line.Piece> pieces) {
        Glyph[] glyphs = fromLeftToRight(inReadingOrder);
        float x = left;
        int at = 0;
        while (at < glyphs.length) {
            Glyph first = glyphs[at];
            StringBuilder text = new StringBuilder();
            float width = 0;
            do {
                text.append(glyphs[at].shape());
                width += glyphs[at].width(size);
                at++;
            } while (at < glyphs.length && sharePiece(first, glyphs[at]));
            Style style = first.style();
            float own = style.size(size);
            pieces.add(new Line.Piece(text.toString(), first.face(), style, own, x, style.rise(size), width));
            if (!first.marks().isEmpty()) {
                for (Accents.Placed accent : Accents.place(first)) {
                    float across = x + accent.x() * own / 1000;
                    float up = style.rise(size) + accent.y() * own / 1000;
                    pieces.add(new Line.Piece(String.valueOf(accent.mark()), accent.face(), style, own, across, up, 0));
                }
            }
            x += width;
        }
    }

    private static boolean sharePiece(Glyph first, Glyph next) {
        return first.face() == next.face()
                && first.style().equals(next.style())
                && first.marks().isEmpty()
                && next.marks().isEmpty();
    }

    private static Glyph[] fromLeftToRight(List<Glyph> inReadingOrder) {
        Glyph[] glyphs = inReadingOrder.toArray(Glyph[]::new);
        byte[] levels = new byte[glyphs.length];
        for (int at = 0; at < glyphs.length; at++) {
            levels[at] = glyphs[at].level();
        }
        if (glyphs.length > 0) {
            Bidi.reorderVisually(levels, 0, glyphs, 0, glyphs.length);
        }
        return glyphs;
    }

    private static float width(List<Glyph> glyphs, float size) {
        return (float) glyphs.stream().mapToDouble(glyph -> glyph.width(size)).sum();
    }
}

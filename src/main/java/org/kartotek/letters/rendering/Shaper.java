package org.kartotek.letters.rendering;

import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Chooses the glyphs of a paragraph. OpenPDF drops a character that its font lacks, and shapes text only through the
 * system's font libraries, which a server may not have.
 */
final class Shaper {
    /**
     * One sign as it is printed, with its accents.
     *
     * @param source the text that it stands for
     * @param level its level in Unicode's bidirectional algorithm, which is odd from right to left
     */
    record Glyph(String source, char shape, String marks, Typeface face, Style style, byte level, boolean replaced) {
        float width(float paragraphSize) {
            return face.font().getWidthPoint(shape, style.size(paragraphSize));
        }

        boolean isSpace() {
            return shape == ' ';
        }
    }

    /** The glyphs are in the order of reading. */
    record Shaped(List<Glyph> glyphs, boolean rightToLeft) {}

    /** A character with the accents that follow it. */
    private record Cluster(int base, String marks, Style style) {}

    private static final char REPLACEMENT = '\uFFFD';
    private static final char DAGESH = '\u05BC';
    private static final int MOST_MARKS = 4;
    private static final String MIRRORED_PAIRS = "()[]{}<>«»‹›≤≥";
    /** The font also has letters of scripts that need more shaping than is done here, such as Lao and N'Ko. */
    private static final Set<UnicodeScript> SCRIPTS = EnumSet.of(
            UnicodeScript.COMMON,
            UnicodeScript.INHERITED,
            UnicodeScript.LATIN,
            UnicodeScript.GREEK,
            UnicodeScript.CYRILLIC,
            UnicodeScript.ARMENIAN,
            UnicodeScript.GEORGIAN,
            UnicodeScript.HEBREW,
            UnicodeScript.ARABIC,
            UnicodeScript.TIFINAGH,
            UnicodeScript.CANADIAN_ABORIGINAL);

    private Shaper() {}

    static Shaped shape(List<Paragraph.Span> spans) {
        List<Cluster> clusters = clusters(spans);
        char[] bases = new char[clusters.size()];
        for (int at = 0; at < bases.length; at++) {
            int base = clusters.get(at).base();
            bases[at] = Character.isBmpCodePoint(base) && !Character.isISOControl(base) ? (char) base : REPLACEMENT;
        }
        Bidi bidi = new Bidi(new String(bases), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        List<Glyph> glyphs = new ArrayList<>(bases.length);
        int at = 0;
        while (at < bases.length) {
            Cluster cluster = clusters.get(at);
            if (!isInvisible(cluster.base())) {
                byte level = (byte) bidi.getLevelAt(at);
                char previous = neighbour(bases, at, -1);
                String source = Character.toString(cluster.base()) + cluster.marks();
                if (bases[at] == ArabicJoining.LAM && at + 1 < bases.length && ArabicJoining.isAlef(bases[at + 1])) {
                    at++;
                    String marks = clusters.get(at).marks();
                    Cluster both = new Cluster(cluster.base(), cluster.marks() + marks, cluster.style());
                    glyphs.add(
                            glyph(source + bases[at] + marks, ArabicJoining.lamAlef(previous, bases[at]), both, level));
                } else {
                    char form = ArabicJoining.form(previous, bases[at], neighbour(bases, at, 1));
                    glyphs.add(glyph(source, level % 2 == 1 ? mirrored(form) : form, cluster, level));
                }
            }
            at++;
        }
        return new Shaped(glyphs, !bidi.baseIsLeftToRight());
    }

    private static List<Cluster> clusters(List<Paragraph.Span> spans) {
        List<Cluster> clusters = new ArrayList<>();
        for (Paragraph.Span span : spans) {
            String text = Normalizer.normalize(span.text().replace("\t", "    "), Normalizer.Form.NFC);
            text.codePoints().forEach(character -> {
                if (isMark(character) && !clusters.isEmpty() && takesMark(clusters.getLast())) {
                    Cluster last = clusters.removeLast();
                    clusters.add(new Cluster(last.base(), last.marks() + (char) character, last.style()));
                } else {
                    clusters.add(new Cluster(character, "", span.style()));
                }
            });
        }
        return clusters;
    }

    private static boolean takesMark(Cluster cluster) {
        return cluster.marks().length() < MOST_MARKS && !isInvisible(cluster.base()) && cluster.base() != ' ';
    }

    /** The mark that replaces a letter stands for its accents too. */
    private static Glyph glyph(String source, char form, Cluster cluster, byte level) {
        Style style = cluster.style();
        char shape = form;
        String marks = cluster.marks();
        char dotted = (char) (form - '\u05D0' + '\uFB30');
        if (form >= '\u05D0' && form <= '\u05EA' && marks.indexOf(DAGESH) >= 0 && isPrintable(dotted, style)) {
            // The dot's place is different in each Hebrew letter.
            shape = dotted;
            marks = marks.replace(String.valueOf(DAGESH), "");
        }
        if (Character.getType(shape) == Character.SPACE_SEPARATOR && !isPrintable(shape, style)) {
            shape = ' ';
        }
        Optional<Typeface> face = Typeface.having(shape, style);
        boolean right = face.isPresent()
                && (form != REPLACEMENT || cluster.base() == REPLACEMENT)
                && !isMark(cluster.base())
                && isKnownScript(shape)
                && !ArabicJoining.lacksForms(shape)
                && (marks.isEmpty() || marks.chars().allMatch(mark -> isPrintable((char) mark, style)));
        return right
                ? new Glyph(source, shape, marks, face.orElseThrow(), style, level, false)
                : new Glyph(source, REPLACEMENT, "", Typeface.REGULAR, style, level, true);
    }

    private static boolean isPrintable(char character, Style style) {
        return isKnownScript(character) && Typeface.having(character, style).isPresent();
    }

    private static boolean isKnownScript(char character) {
        return SCRIPTS.contains(UnicodeScript.of(character));
    }

    /** Letters join across invisible characters, except the two that are there to decide it. */
    private static char neighbour(char[] bases, int from, int step) {
        for (int at = from + step; at >= 0 && at < bases.length; at += step) {
            if (!isInvisible(bases[at]) || bases[at] == '\u200C' || bases[at] == '\u200D') {
                return bases[at];
            }
        }
        return ' ';
    }

    private static char mirrored(char character) {
        int at = MIRRORED_PAIRS.indexOf(character);
        return at < 0 ? character : MIRRORED_PAIRS.charAt(at ^ 1);
    }

    private static boolean isMark(int character) {
        return Character.getType(character) == Character.NON_SPACING_MARK
                && Character.isBmpCodePoint(character)
                && !isInvisible(character);
    }

    /** Format characters, except the Arabic number signs, which show; variation selectors; and the grapheme joiner. */
    private static boolean isInvisible(int character) {
        return (Character.getType(character) == Character.FORMAT
                        && Character.getDirectionality(character) != Character.DIRECTIONALITY_ARABIC_NUMBER)
                || (character >= 0xFE00 && character <= 0xFE0F)
                || (character >= 0xE0100 && character <= 0xE01EF)
                || character == 0x034F;
    }
}

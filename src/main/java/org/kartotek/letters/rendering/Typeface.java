package org.kartotek.letters.rendering;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.openpdf.text.pdf.BaseFont;

/** The embedded fonts. Each is read when it is first needed, and is then shared, since writing does not change it. */
enum Typeface {
    REGULAR("DejaVuSans"),
    BOLD("DejaVuSans-Bold"),
    ITALIC("DejaVuSans-Oblique"),
    BOLD_ITALIC("DejaVuSans-BoldOblique"),
    MONOSPACED("DejaVuSansMono"),
    BOLD_MONOSPACED("DejaVuSansMono-Bold");

    private static final Map<Typeface, BaseFont> FONTS = new ConcurrentHashMap<>();

    private final String file;

    Typeface(String name) {
        file = name + ".ttf";
    }

    /** The nearest to the style that has the character. The italics have no Arabic, for one. */
    static Optional<Typeface> having(char character, Style style) {
        for (Typeface face : choices(style)) {
            if (face.font().charExists(character)) {
                return Optional.of(face);
            }
        }
        return Optional.empty();
    }

    BaseFont font() {
        return FONTS.computeIfAbsent(this, Typeface::read);
    }

    private static List<Typeface> choices(Style style) {
        boolean bold = style.is(Style.Trait.BOLD);
        if (style.is(Style.Trait.MONOSPACED)) {
            return bold ? List.of(BOLD_MONOSPACED, BOLD, REGULAR) : List.of(MONOSPACED, REGULAR);
        }
        if (style.is(Style.Trait.ITALIC)) {
            return bold ? List.of(BOLD_ITALIC, BOLD, REGULAR) : List.of(ITALIC, REGULAR);
        }
        return bold ? List.of(BOLD, REGULAR) : List.of(REGULAR);
    }

    private BaseFont read() {
        try (InputStream in = Objects.requireNonNull(
                Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + file), file)) {
            BaseFont font =
                    BaseFont.createFont(file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
            // PDF/A-2 needs no list of the glyphs, and refuses one that is incomplete.
            font.setIncludeCidSet(false);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

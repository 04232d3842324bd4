package org.kartotek.letters.rendering;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.kartotek.letters.rendering.Shaper.Glyph;
import org.openpdf.text.Image;

/** Writes letters for a window envelope, as PDF/A-2b. Any number of threads may use it. */
public final class LetterPdf {
    private static final long LOGO_PIXELS = 16_000_000;
    /** Over 500 dots an inch, at the width of a logo. */
    private static final int LOGO_SIDE = 1_200;

    private static final int MOST_WORDS = 10;
    private static final int LONGEST_WORD = 60;

    private LetterPdf() {}

    /** Each letter begins a page, and has its own page numbers. The logo is empty, or a PNG or JPEG. */
    public static byte[] write(List<LetterLayout> letters, byte[] logo, Locale language) {
        if (letters.isEmpty()) {
            throw new IllegalArgumentException("A PDF needs a letter");
        }
        try {
            Optional<Image> image = logo.length == 0
                    ? Optional.empty()
                    : Optional.of(ArchivePdf.image(Images.read(logo, LOGO_PIXELS, LOGO_SIDE)));
            ArchivePdf pdf = new ArchivePdf(letters.getFirst().title(), language);
            for (LetterLayout letter : letters) {
                image.ifPresent(pdf::drawLogo);
                LetterPages.of(letter, image.isPresent()).forEach(pdf::drawPage);
            }
            return pdf.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first ten words in which a replacement mark would be printed. A very long word is shortened. */
    public static List<String> unprintable(LetterLayout letter) {
        Stream<Paragraph> head = Stream.of(
                        letter.heading(),
                        letter.returnAddress(),
                        letter.address(),
                        letter.details(),
                        letter.note(),
                        letter.title())
                .flatMap(LetterPdf::paragraphs);
        return Stream.of(head, HtmlParagraphs.read(letter.html()).stream(), paragraphs(letter.footer()))
                .flatMap(paragraphs -> paragraphs)
                .flatMap(paragraph -> wordsWithReplacements(paragraph).stream())
                .distinct()
                .limit(MOST_WORDS)
                .toList();
    }

    /** Whether the window has room for the address, at 8 points or more. If not, the rest is printed below it. */
    public static boolean fits(LetterLayout letter) {
        return AddressWindow.of(letter).holdsAddress();
    }

    /** A PNG or JPEG of at most 16 megapixels, as an opaque PNG of a size that is enough for print. */
    public static Optional<byte[]> asLogo(byte[] file) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(Images.read(file, LOGO_PIXELS, LOGO_SIDE), "png", out);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
        return Optional.of(png.toByteArray());
    }

    /** Every style falls back on the plain font, so the style makes no difference to what can be printed. */
    private static Stream<Paragraph> paragraphs(String text) {
        return Paragraph.ofLines(text, Style.PLAIN, Paragraph.Kind.LABEL, HtmlParagraphs.SIZE).stream();
    }

    private static List<String> wordsWithReplacements(Paragraph paragraph) {
        List<Glyph> glyphs = Shaper.shape(paragraph.spans()).glyphs();
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= glyphs.size(); at++) {
            if (at == glyphs.size() || Character.isSpaceChar(glyphs.get(at).shape())) {
                List<Glyph> word = glyphs.subList(start, at);
                if (word.stream().anyMatch(Glyph::replaced)) {
                    String text =
                            word.stream().limit(LONGEST_WORD).map(Glyph::source).collect(Collectors.joining());
                    words.add(word.size() > LONGEST_WORD ? text + "…" : text);
                }
                start = at + 1;
            }
        }
        return words;
    }
}

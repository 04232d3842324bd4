package org.kartotek.letters.rendering;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.openpdf.text.Document;
import org.openpdf.text.Image;
import org.openpdf.text.PageSize;
import org.openpdf.text.pdf.PdfArray;
import org.openpdf.text.pdf.PdfContentByte;
import org.openpdf.text.pdf.PdfDictionary;
import org.openpdf.text.pdf.PdfName;
import org.openpdf.text.pdf.PdfWriter;

/** Draws lines and a logo on the A4 pages of a PDF/A-2b file. */
final class ArchivePdf {
    private static final float HEIGHT = PageSize.A4.getHeight();
    private static final float MUTED = 0.33f;
    private static final float RULE = 0.72f;
    private static final int LONGEST_TITLE = 200;
    private static final byte[] SRGB =
            ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData();

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Document document = new Document(PageSize.A4);
    private final PdfWriter writer = PdfWriter.getInstance(document, out);

    ArchivePdf(String title, Locale language) throws IOException {
        writer.setPdfVersion(PdfWriter.VERSION_1_7);
        writer.setXmpMetadata(metadata(title).getBytes(StandardCharsets.UTF_8));
        document.setDocumentLanguage(language.toLanguageTag());
        document.setGlyphSubstitutionEnabled(false);
        document.open();
        writer.setOutputIntents("sRGB", "", "", "sRGB IEC61966-2.1", SRGB);
        // OpenPDF marks the intent for PDF/X unless it also writes the metadata.
        PdfArray intents = writer.getExtraCatalog().getAsArray(PdfName.OUTPUTINTENTS);
        intents.getAsDict(0).put(PdfName.S, PdfName.GTS_PDFA1);
        // A page that is scaled to the printer's margins moves the address out of the window.
        PdfDictionary preferences = new PdfDictionary();
        preferences.put(PdfName.PRINTSCALING, PdfName.NONE);
        writer.getExtraCatalog().put(PdfName.VIEWERPREFERENCES, preferences);
    }

    /** The file holds the result once, however often it is drawn. */
    static Image image(BufferedImage opaque) {
        int[] pixels = opaque.getRGB(0, 0, opaque.getWidth(), opaque.getHeight(), null, 0, opaque.getWidth());
        byte[] samples = new byte[pixels.length * 3];
        for (int at = 0; at < samples.length; at++) {
            samples[at] = (byte) (pixels[at / 3] >> (16 - 8 * (at % 3)));
        }
        return Image.getInstance(opaque.getWidth(), opaque.getHeight(), 3, 8, samples);
    }

    void drawLogo(Image logo) {
        float scale = Math.min(LetterPages.LOGO_WIDTH / logo.getWidth(), LetterPages.LOGO_HEIGHT / logo.getHeight());
        float width = logo.getWidth() * scale;
        float height = logo.getHeight() * scale;
        writer.getDirectContent()
                .addImage(logo, width, 0, 0, height, LetterPages.RIGHT - width, HEIGHT - LetterPages.HEAD_TOP - height);
    }

    /** Ends the page. */
    void drawPage(List<LetterPages.Placed> lines) {
        PdfContentByte page = writer.getDirectContent();
        for (LetterPages.Placed placed : lines) {
            Line line = placed.line();
            float baseline = HEIGHT - placed.top() - line.baseline();
            if (line.rule() > 0) {
                page.setGrayFill(RULE);
                bar(page, placed.left(), baseline + line.size() * 0.3f, line.rule(), 0.5f);
            }
            line.pieces().forEach(piece -> draw(page, piece, placed.left() + piece.x(), baseline + piece.y()));
        }
        writer.setPageEmpty(false);
        document.newPage();
    }

    byte[] finish() {
        document.close();
        return out.toByteArray();
    }

    private static void draw(PdfContentByte page, Line.Piece piece, float x, float y) {
        page.setGrayFill(piece.style().is(Style.Trait.MUTED) ? MUTED : 0);
        page.beginText();
        page.setFontAndSize(piece.face().font(), piece.size());
        page.setTextMatrix(x, y);
        page.showText(piece.text());
        page.endText();
        if (piece.width() > 0 && piece.style().is(Style.Trait.UNDERLINED)) {
            bar(page, x, y - piece.size() * 0.15f, piece.width(), piece.size() * 0.05f);
        }
        if (piece.width() > 0 && piece.style().is(Style.Trait.STRUCK)) {
            bar(page, x, y + piece.size() * 0.26f, piece.width(), piece.size() * 0.05f);
        }
    }

    private static void bar(PdfContentByte page, float x, float y, float width, float thickness) {
        page.rectangle(x, y, width, thickness);
        page.fill();
    }

    private static String metadata(String title) {
        return """
            <?xpacket begin="" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" xmlns:dc="http://purl.org/dc/elements/1.1/">
            <pdfaid:part>2</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>
            <dc:title><rdf:Alt><rdf:li xml:lang="x-default">%s</rdf:li></rdf:Alt></dc:title>
            </rdf:Description></rdf:RDF></x:xmpmeta>
            <?xpacket end="w"?>""".formatted(asXml(title));
    }

    /** XML cannot hold control characters or half a surrogate pair. */
    private static String asXml(String title) {
        StringBuilder text = new StringBuilder();
        title.codePoints().limit(LONGEST_TITLE).forEach(text::appendCodePoint);
        return text.toString()
                .replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]+", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}

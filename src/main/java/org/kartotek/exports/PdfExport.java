package org.kartotek.exports;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.kartotek.common.Messages;
import org.kartotek.common.UserLocale;
import org.kartotek.common.input.Input;
import org.openpdf.text.Document;
import org.openpdf.text.Element;
import org.openpdf.text.Font;
import org.openpdf.text.PageSize;
import org.openpdf.text.Paragraph;
import org.openpdf.text.Phrase;
import org.openpdf.text.pdf.BaseFont;
import org.openpdf.text.pdf.ColumnText;
import org.openpdf.text.pdf.PdfPCell;
import org.openpdf.text.pdf.PdfPTable;
import org.openpdf.text.pdf.PdfPageEventHelper;
import org.openpdf.text.pdf.PdfWriter;

/** Writes a report as PDF: its scope, moment and author, and then its rows. The font is embedded. */
public final class PdfExport {
    /** The notes are further lines, by the name of a field. */
    public record Heading(
            String title,
            String scope,
            Instant moment,
            String author,
            long rows,
            List<Map.Entry<String, String>> notes) {}

    private static final Color ACCENT = new Color(0x0b6660);
    private static final Color MUTED = new Color(0x566468);
    private static final Color LINE = new Color(0xdde3e4);
    private static final Color SHADE = new Color(0xe3f2f0);
    private static final float MARGIN = 40;
    private static final int FLUSH_ROWS = 200;

    private final BaseFont plain = font("DejaVuSans");
    private final BaseFont bold = font("DejaVuSans-Bold");

    private PdfExport() throws IOException {}

    /** The widths are relative to each other. */
    public static void write(Heading heading, ExportTable table, float[] widths, OutputStream out) throws IOException {
        new PdfExport().fill(heading, table, widths, out);
    }

    // The document is not closed after a failure, since that would make half a report look complete.
    private void fill(Heading heading, ExportTable table, float[] widths, OutputStream out) {
        Document document = new Document(PageSize.A4.rotate(), MARGIN, MARGIN, MARGIN, MARGIN + 10);
        PdfWriter writer = PdfWriter.getInstance(document, out);
        writer.setCloseStream(false);
        writer.setPageEvent(new Footer(heading.title()));
        document.addTitle(heading.title());
        document.addAuthor(heading.author());
        document.open();
        document.add(new Paragraph(heading.title(), new Font(bold, 16, Font.NORMAL, ACCENT)));
        document.add(headingTable(heading));
        PdfPTable rows = new PdfPTable(widths);
        rows.setWidthPercentage(100);
        rows.setHeaderRows(1);
        rows.setComplete(false);
        table.columns().forEach(column -> rows.addCell(cell(column, bold, SHADE)));
        for (int count = 1; table.rows().hasNext(); count++) {
            table.rows().next().forEach(value -> rows.addCell(cell(value.toString(), plain, Color.WHITE)));
            if (count % FLUSH_ROWS == 0) {
                document.add(rows);
            }
        }
        rows.setComplete(true);
        document.add(rows);
        document.close();
    }

    private PdfPTable headingTable(Heading heading) {
        PdfPTable facts = new PdfPTable(new float[] {1, 11});
        facts.setWidthPercentage(100);
        facts.setSpacingBefore(12);
        facts.setSpacingAfter(16);
        BiConsumer<String, String> addRow = (field, value) -> {
            facts.addCell(cell(Input.label(field), bold, Color.WHITE));
            facts.addCell(cell(value, plain, Color.WHITE));
        };
        addRow.accept("scope", heading.scope());
        addRow.accept(
                "moment",
                Messages.format(
                        "format.exactTime",
                        heading.moment().atZone(UserLocale.current().zone())));
        heading.notes().forEach(note -> addRow.accept(note.getKey(), note.getValue()));
        addRow.accept("author", heading.author());
        addRow.accept("rows", Long.toString(heading.rows()));
        return facts;
    }

    /** Accents are composed with their letters, since the writer cannot position a combining accent. */
    private static PdfPCell cell(String text, BaseFont font, Color background) {
        PdfPCell cell = new PdfPCell(new Phrase(Normalizer.normalize(text, Normalizer.Form.NFC), new Font(font, 8)));
        cell.setBorder(PdfPCell.BOTTOM);
        cell.setBorderColor(LINE);
        cell.setBackgroundColor(background);
        cell.setPadding(4);
        cell.setPaddingBottom(6);
        cell.setLeading(0, 1.25f);
        return cell;
    }

    private static BaseFont font(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(
                PdfExport.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf"), name)) {
            return BaseFont.createFont(
                    name + ".ttf", BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
        }
    }

    private final class Footer extends PdfPageEventHelper {
        private final String title;

        Footer(String title) {
            this.title = title;
        }

        @Override
        public void onEndPage(PdfWriter writer, Document document) {
            ColumnText.showTextAligned(
                    writer.getDirectContent(),
                    Element.ALIGN_RIGHT,
                    new Phrase(
                            Messages.text("export.footer", title, writer.getPageNumber()),
                            new Font(plain, 7, Font.NORMAL, MUTED)),
                    document.right(),
                    MARGIN - 12,
                    0);
        }
    }
}

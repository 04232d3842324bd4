package org.kartotek.setup;

import jakarta.json.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.openpdf.text.Document;
import org.openpdf.text.Font;
import org.openpdf.text.PageSize;
import org.openpdf.text.Paragraph;
import org.openpdf.text.pdf.PdfWriter;

/** Makes the demo's files from plain text. In a document, "# " begins a heading and "---" a new page. */
final class DemoFiles {

    private static final String OPEN_XML = "http://schemas.openxmlformats.org/";

    private DemoFiles() {}

    /** The name decides the format. A workbook's text has a comma between its cells. */
    static byte[] of(String name, String text) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        switch (name.substring(name.lastIndexOf('.'))) {
            case ".docx" -> writeWord(text, out);
            case ".pdf" -> writePdf(text, out);
            case ".xlsx" -> writeWorkbook(text, out);
            default -> out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return out.toByteArray();
    }

    static byte[] mail(JsonObject mail, Instant sent) throws IOException {
        String file = mail.getString("file", "");
        String attachment = file.isEmpty()
                ? ""
                : "--part\nContent-Disposition: attachment; filename=\"%s\"\nContent-Type: application/octet-stream\nContent-Transfer-Encoding: base64\n\n%s\n"
                        .formatted(file, Base64.getMimeEncoder().encodeToString(of(file, mail.getString("content"))));
        return """
                From: %s
                To: Lindeby Municipality <post@lindeby.example>
                Subject: %s
                Date: %s
                MIME-Version: 1.0
                Content-Type: multipart/mixed; boundary=part

                --part
                Content-Type: text/plain; charset=UTF-8

                %s
                %s--part--
                """.formatted(
                        mail.getString("from"),
                        mail.getString("subject"),
                        DateTimeFormatter.RFC_1123_DATE_TIME.format(sent.atZone(ZoneOffset.UTC)),
                        mail.getString("text"),
                        attachment)
                .getBytes(StandardCharsets.UTF_8);
    }

    private static void writeWord(String text, OutputStream out) throws IOException {
        Map<String, String> parts = new TreeMap<>(Map.of(
                "[Content_Types].xml",
                """
                <Types xmlns="%spackage/2006/content-types">
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
                <Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/>
                </Types>""".formatted(OPEN_XML),
                "_rels/.rels",
                """
                <Relationships xmlns="%1$spackage/2006/relationships">
                <Relationship Id="text" Type="%1$sofficeDocument/2006/relationships/officeDocument" Target="word/document.xml"/>
                </Relationships>""".formatted(OPEN_XML),
                "word/document.xml",
                "<w:document xmlns:w=\"%swordprocessingml/2006/main\"><w:body>%s</w:body></w:document>"
                        .formatted(
                                OPEN_XML,
                                text.lines().map(DemoFiles::wordParagraph).collect(Collectors.joining()))));
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + part.getValue())
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private static String wordParagraph(String line) {
        if (line.equals("---")) {
            return "<w:p><w:r><w:br w:type=\"page\"/></w:r></w:p>";
        }
        String style = line.startsWith("# ") ? "<w:b/><w:sz w:val=\"30\"/>" : "<w:sz w:val=\"24\"/>";
        return "<w:p><w:pPr><w:spacing w:after=\"200\"/></w:pPr><w:r><w:rPr><w:rFonts w:ascii=\"Arial\" w:hAnsi=\"Arial\"/>%s</w:rPr><w:t>%s</w:t></w:r></w:p>"
                .formatted(
                        style,
                        line.replaceFirst("^# ", "").replace("&", "&amp;").replace("<", "&lt;"));
    }

    private static void writePdf(String text, OutputStream out) {
        try (Document document = new Document(PageSize.A4, 64, 64, 64, 64)) {
            PdfWriter.getInstance(document, out);
            document.open();
            text.lines().forEach(line -> {
                if (line.equals("---")) {
                    document.newPage();
                    return;
                }
                Font font =
                        line.startsWith("# ") ? new Font(Font.HELVETICA, 15, Font.BOLD) : new Font(Font.HELVETICA, 12);
                Paragraph paragraph = new Paragraph(line.replaceFirst("^# ", ""), font);
                paragraph.setSpacingAfter(10);
                document.add(paragraph);
            });
        }
    }

    private static void writeWorkbook(String text, OutputStream out) throws IOException {
        try (Workbook workbook = new Workbook(out, "Kartotek", null)) {
            Worksheet sheet = workbook.newWorksheet("Figures");
            List<String> rows = text.lines().toList();
            for (int row = 0; row < rows.size(); row++) {
                String[] cells = rows.get(row).split(",", -1);
                for (int column = 0; column < cells.length; column++) {
                    sheet.width(column, 18);
                    if (cells[column].matches("[0-9]+")) {
                        sheet.value(row, column, Integer.valueOf(cells[column]));
                    } else {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
        }
    }
}

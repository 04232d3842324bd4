package org.kartotek.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** ZIP files and workbooks, the latter as Apache POI writes them. */
public final class Archives {
    private Archives() {}

    /** Names and contents in turn. A content is text or bytes. */
    public static byte[] zip(Charset names, Object... entries) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out, names)) {
            for (int at = 0; at < entries.length; at += 2) {
                zip.putNextEntry(new ZipEntry((String) entries[at]));
                zip.write(
                        entries[at + 1] instanceof byte[] bytes
                                ? bytes
                                : entries[at + 1].toString().getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    public static byte[] zip(Object... entries) throws IOException {
        return zip(StandardCharsets.UTF_8, entries);
    }

    /** One sheet of text, with commas between cells, after the change has been made to it. */
    public static byte[] workbook(String rows, Consumer<XSSFSheet> change) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            change.accept(fill(workbook.createSheet("Data"), rows));
            workbook.write(out);
        }
        return out.toByteArray();
    }

    public static XSSFSheet fill(XSSFSheet sheet, String rows) {
        int number = 0;
        for (String line : rows.split("\n", -1)) {
            XSSFRow row = sheet.createRow(number++);
            String[] cells = line.split(",", -1);
            IntStream.range(0, cells.length)
                    .filter(column -> !cells[column].isEmpty())
                    .forEach(column -> row.createCell(column).setCellValue(cells[column]));
        }
        return sheet;
    }

    /** The least that is a workbook, around these rows of XML. */
    public static byte[] bareWorkbook(String prologue, String rows) throws IOException {
        return zip(
                "[Content_Types].xml",
                "<Types/>",
                "_rels/.rels",
                "<Relationships><Relationship Id='1' Type='x/officeDocument' Target='/xl/workbook.xml'/></Relationships>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='1' Type='x/worksheet' Target='one.xml'/></Relationships>",
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheet name='One' r:id='1'/></workbook>",
                "xl/one.xml",
                prologue + "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }
}

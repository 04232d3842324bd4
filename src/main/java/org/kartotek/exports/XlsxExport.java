package org.kartotek.exports;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.kartotek.common.Messages;

/** Writes a table as XLSX. Strings are written inline, so none is taken for a formula and no table of strings builds up in memory. */
public final class XlsxExport {
    private static final int FLUSH_ROWS = 1_000;
    private static final int CELL_LENGTH = 32_000;
    private static final int COLUMN_WIDTH = 24;

    /** Matches a character that XML cannot hold, or an underscore that would be taken for the escape of one. */
    private static final Pattern UNWRITABLE =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");

    private XlsxExport() {}

    /** Rows beyond what a sheet holds go on to the next sheet. */
    public static void write(ExportTable table, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Kartotek", "1.0");
        Iterator<List<Object>> rows = table.rows();
        int sheets = 0;
        do {
            Worksheet sheet = workbook.newWorksheet(Messages.text("export.sheet", ++sheets));
            sheet.freezePane(0, 1);
            for (int column = 0; column < table.columns().size(); column++) {
                sheet.width(column, COLUMN_WIDTH);
                sheet.inlineString(0, column, table.columns().get(column));
                sheet.style(0, column).bold().set();
            }
            for (int row = 1; row < Worksheet.MAX_ROWS && rows.hasNext(); row++) {
                write(sheet, row, rows.next());
                if (row % FLUSH_ROWS == 0) {
                    sheet.flush();
                }
            }
            sheet.finish();
        } while (rows.hasNext());
        workbook.finish();
    }

    private static void write(Worksheet sheet, int row, List<Object> cells) {
        for (int column = 0; column < cells.size(); column++) {
            if (cells.get(column) instanceof Number number) {
                sheet.value(row, column, number);
            } else {
                sheet.inlineString(row, column, escaped(cut(cells.get(column).toString())));
            }
        }
    }

    public static boolean wasCut(String text) {
        return text.endsWith("…") && (text.length() == CELL_LENGTH || text.length() == CELL_LENGTH + 1);
    }

    /** Excel counts UTF-16 units, and calls a workbook with a longer cell damaged. */
    private static String cut(String text) {
        return text.length() <= CELL_LENGTH
                ? text
                : text.substring(0, CELL_LENGTH - (Character.isLowSurrogate(text.charAt(CELL_LENGTH)) ? 1 : 0)) + "…";
    }

    private static String escaped(String text) {
        return UNWRITABLE
                .matcher(text)
                .replaceAll(match -> "_x"
                        + HexFormat.of()
                                .withUpperCase()
                                .toHexDigits(match.group().charAt(0)) + "_");
    }
}

package org.kartotek.exchange;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.kartotek.common.Input;
import org.kartotek.common.Messages;

/** Text is written into its cell as text, so it is never a formula and no table of strings builds up in memory. */
public final class XlsxExport {
    private static final int FLUSH_ROWS = 1_000;
    private static final int CELL_LENGTH = 32_000;
    private static final int COLUMN_WIDTH = 24;

    private XlsxExport() {}

    /** Rows beyond what a sheet holds go on to the next sheet. */
    public static void write(Tabular table, OutputStream out) throws IOException {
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
                sheet.inlineString(
                        row, column, Input.shortened(cells.get(column).toString(), CELL_LENGTH));
            }
        }
    }
}

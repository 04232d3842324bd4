package org.kartotek.imports.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kartotek.imports.sheets.Reading.cells;
import static org.kartotek.imports.sheets.Reading.read;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kartotek.common.Refusal;
import org.kartotek.support.Spreadsheets;

class XlsWorkbookTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "17 | General | 17",
                "17 | 0000 | 0017",
                "12.1 | 0.00 | 12.10",
                "123456789012 | General | 123456789012",
                "45382 | m/d/yy | 2024-03-31",
                "45382.75 | dd.mm.yyyy hh:mm | 2024-03-31"
            })
    void aNumberIsReadAsItsFormatShowsIt(double number, String format, String shown) throws IOException {
        byte[] file = Spreadsheets.xls("title", sheet -> {
            HSSFCellStyle style = sheet.getWorkbook().createCellStyle();
            style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
            HSSFCell cell = sheet.createRow(1).createCell(0);
            cell.setCellValue(number);
            cell.setCellStyle(style);
        });

        assertThat(cells(read(file))).containsExactly(List.of(shown));
    }

    @Test
    void aMergedCellCountsOnEachOfItsRows() throws IOException {
        byte[] file = Spreadsheets.xls(
                "Journal\ntitle,restriction\nFærge,hr\nTwo\nThree",
                sheet -> sheet.addMergedRegion(CellRangeAddress.valueOf("B3:B4")));

        assertThat(cells(read(file))).containsExactly(List.of("Færge", "hr"), List.of("Two", "hr"), List.of("Three"));
    }

    @Test
    void aFormulaGivesItsValueAndAnErrorIsNeverBlank() throws IOException {
        byte[] file = Spreadsheets.xls("title", sheet -> {
            HSSFRow row = sheet.createRow(1);
            List<String> formulas = List.of("\"h\"&\"r\"", "1/0", "\"\"", "1=1", "2*3");
            for (int column = 0; column < formulas.size(); column++) {
                row.createCell(column).setCellFormula(formulas.get(column));
            }
            sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
        });

        assertThat(cells(read(file))).containsExactly(List.of("hr", "#N/A", "", "true", "6"));
    }

    @Test
    void theVisibleSheetThatFitsIsRead() throws IOException {
        byte[] file = Spreadsheets.xls("About this file,and more", sheet -> {
            Spreadsheets.fill(sheet.getWorkbook().createSheet("Old"), "id,title\n1,Hidden sheet");
            sheet.getWorkbook().setSheetHidden(1, true);
            Spreadsheets.fill(sheet.getWorkbook().createSheet("Journal"), "title\n" + "Row\n".repeat(40) + "Last")
                    .getRow(2)
                    .setZeroHeight(true);
        });

        assertThat(cells(read(file))).hasSize(41).endsWith(List.of("Last"));
        assertThat(read(file).warnings().toString()).contains("“Journal”", "“Data”", "line=3", "hidden");
        assertThat(cells(read(file, null, "old"))).containsExactly(List.of("1", "Hidden sheet"));
    }

    @Test
    void aPasswordIsNamedAsTheCause() throws IOException {
        byte[] file;
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        try {
            file = Spreadsheets.xls("title\nOne", sheet -> {});
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }

        assertThatThrownBy(() -> read(file)).hasMessageContaining("The workbook has a password");
    }

    @Test
    void aDamagedFileIsReadOrRefusedAndNeverCrashes() throws IOException {
        byte[] whole = Spreadsheets.xls("title,level\nOne,unit", sheet -> {});
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 300; round++) {
            byte[] damaged = whole.clone();
            random.ints(4, 8, whole.length).forEach(at -> damaged[at] = (byte) ~damaged[at]);
            try {
                read(damaged);
            } catch (Refusal clear) {
                refused++;
            }
        }

        assertThat(refused).isPositive();
    }
}

package org.kartotek.imports.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kartotek.imports.sheets.Reading.cells;
import static org.kartotek.imports.sheets.Reading.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kartotek.common.Refusal;
import org.kartotek.support.Archives;
import org.kartotek.support.OfficeFiles;

class WorkbookTest {
    private static final String HEADER = "<row><c t='inlineStr'><is><t>title</t></is></c></row>";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "17 | General | 17",
                "17 | 0000 | 0017",
                "101701234 | 000000\\-0000 | 010170-1234",
                "12.1 | 0.00 | 12.10",
                "123456789012 | General | 123456789012",
                "0.30000000000000004 | General | 0.3",
                "45382 | m/d/yy | 2024-03-31",
                "45382.75 | [$-406]d\\. mmmm yyyy hh:mm;@ | 2024-03-31",
                "3 | 0 \"days\" | 3",
                "3 | [Red]0 | 3"
            })
    void aNumberIsReadAsItsFormatShowsIt(double number, String format, String shown) throws IOException {
        assertThat(cells(read(Archives.workbook("title\n", sheet -> number(sheet, number, format)))))
                .containsExactly(List.of(shown));
    }

    @Test
    void datesCanCountFrom1904() throws IOException {
        assertThat(cells(read(Archives.workbook("title\n", sheet -> {
                    sheet.getWorkbook().getCTWorkbook().getWorkbookPr().setDate1904(true);
                    number(sheet, 43920, "yyyy-mm-dd");
                }))))
                .containsExactly(List.of("2024-03-31"));
    }

    @Test
    void aMergedCellCountsOnEachOfItsRows() throws IOException {
        assertThat(cells(read(Archives.workbook("Journal\ntitle,restriction\nOne,hr\nTwo\nThree", sheet -> {
                    sheet.addMergedRegion(CellRangeAddress.valueOf("A1:B1"));
                    sheet.addMergedRegion(CellRangeAddress.valueOf("B3:B4"));
                }))))
                .containsExactly(List.of("One", "hr"), List.of("Two", "hr"), List.of("Three"));
    }

    @Test
    void aFormulaGivesItsValueAndIsNeverBlankForLackOfOne() throws IOException {
        assertThat(
                        cells(
                                read(
                                        Archives.bareWorkbook(
                                                "",
                                                HEADER
                                                        + "<row><c t='str'><f>A1</f><v>hr</v></c><c><f>A1</f></c><c t='e'><v>#REF!</v></c><c t='str'><f>A1</f><v/></c><c t='b'><v>1</v></c></row>"))))
                .containsExactly(List.of("hr", "#N/A", "#REF!", "", "true"));
    }

    @Test
    void textIsJoinedFromItsRunsAndUnescaped() throws IOException {
        assertThat(cells(read(Archives.bareWorkbook(
                        "",
                        HEADER
                                + "<row><c t='inlineStr'><is>\n<r><t>One_x000D_\n</t></r> <r><t>_x005F_x0041_</t></r><rPh><t>aid</t></rPh></is></c>"
                                + "<c t='inlineStr'><is><t>" + "&amp;".repeat(120_000) + "</t></is></c></row>"))))
                .containsExactly(List.of("One\n_x0041_", "&".repeat(120_000)));
    }

    @Test
    void theSheetThatFitsIsReadAndTheOthersAreMentioned() throws IOException {
        byte[] file = Archives.workbook("About this file,and more", sheet -> {
            Archives.fill(sheet.getWorkbook().createSheet("Old"), "id,title\n1,Hidden sheet");
            sheet.getWorkbook().setSheetHidden(1, true);
            Archives.fill(sheet.getWorkbook().createSheet("Journal"), "\n,title\n,Hidden row")
                    .getRow(2)
                    .setZeroHeight(true);
        });

        assertThat(cells(read(file))).containsExactly(List.of("", "Hidden row"));
        assertThat(read(file).warnings())
                .extracting(FileProblem::message)
                .satisfiesExactly(
                        sheets -> assertThat(sheets).contains("“Journal”", "“Data”"),
                        row -> assertThat(row).contains("hidden"));
        assertThat(cells(read(file, null, "old"))).containsExactly(List.of("1", "Hidden sheet"));
        assertThatThrownBy(() -> read(file, null, "None")).hasMessageContaining("“Data”, “Old”, “Journal”");
    }

    @Test
    void otherOfficeFilesAreNamedForWhatTheyAre() {
        assertThatThrownBy(() -> read(OfficeFiles.word("title"))).hasMessageContaining("Word");
        assertThatThrownBy(() -> read(OfficeFiles.openDocument("title"))).hasMessageContaining("OpenDocument");
        assertThatThrownBy(() -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae1")))
                .hasMessageContaining(".xls");
    }

    @Test
    void anEntityIsNeverFetched(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "secret");

        assertThatThrownBy(() -> read(Archives.bareWorkbook(
                        "<!DOCTYPE w [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>",
                        HEADER + "<row><c t='str'><v>&e;</v></c></row>")))
                .hasMessageContaining("damaged");
    }

    @Test
    void whatUnpacksToTooMuchIsRefused() {
        assertThatThrownBy(() -> read(Archives.bareWorkbook(
                        "",
                        HEADER + "<row><c t='inlineStr'><is>" + "<r><t>xxxxxxxxxx</t></r>".repeat(100_001)
                                + "</is></c></row>")))
                .hasMessageContaining("line 2 has a cell");
        assertThatThrownBy(() -> read(Archives.bareWorkbook("<!--" + "<".repeat(9 << 20) + "-->", HEADER)))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> read(Archives.bareWorkbook("", HEADER + "<row><c r='XFD2'><v>1</v></c></row>")))
                .hasMessageContaining("columns");
    }

    @Test
    void aDamagedByteIsRefusedOrHarmless() throws IOException {
        byte[] whole = Archives.bareWorkbook("", HEADER + "<row><c t='str'><v>Restricted</v></c></row>");
        int refused = 0;
        for (int at = 4; at < whole.length; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 0x14;
            try {
                assertThat(cells(read(damaged))).containsExactly(List.of("Restricted"));
            } catch (Refusal clear) {
                refused++;
            }
        }

        assertThat(refused).isGreaterThan(whole.length / 3);
    }

    private static void number(XSSFSheet sheet, double number, String format) {
        XSSFCellStyle style = sheet.getWorkbook().createCellStyle();
        style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
        XSSFCell cell = sheet.getRow(1).createCell(0);
        cell.setCellValue(number);
        cell.setCellStyle(style);
    }
}

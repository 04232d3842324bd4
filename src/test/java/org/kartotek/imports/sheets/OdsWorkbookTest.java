package org.kartotek.imports.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kartotek.imports.sheets.Reading.cells;
import static org.kartotek.imports.sheets.Reading.read;
import static org.kartotek.support.Spreadsheets.odsRows;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kartotek.support.Spreadsheets;

class OdsWorkbookTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "office:value-type='float' office:value='17' | 0017 | 0017",
                "office:value-type='float' office:value='1250' | 1.250 | 1250",
                "office:value-type='float' office:value='12.1' | 12,10 | 12.10",
                "office:value-type='float' office:value='123456789012' | 1,23E+11 | 123456789012",
                "office:value-type='date' office:date-value='2024-03-01T18:00:00' | 01/03/24 | 2024-03-01",
                "office:value-type='boolean' office:boolean-value='true' | SAND | true",
                "office:value-type='string' calcext:value-type='error' table:formula='x' | Err:502 | #N/A",
                "office:value-type='string' | a<text:s text:c='2'/><text:span>b</text:span><text:line-break/>c</text:p><text:p>d | \"a  b\nc\nd\""
            })
    void aCellIsReadByItsType(String attributes, String shown, String read) throws IOException {
        String cell =
                "<table:table-cell %s><office:annotation><text:p>A comment</text:p></office:annotation><text:p>%s</text:p></table:table-cell>";

        assertThat(cells(read(sheet("<table:table-row>" + cell.formatted(attributes, shown) + "</table:table-row>"))))
                .containsExactly(List.of(read));
    }

    @Test
    void repeatedAndMergedCellsCountWhereTheyShow() throws IOException {
        Sheet read = read(sheet("""
                <table:table-row table:number-rows-repeated='3'><table:table-cell table:number-columns-repeated='16384'/></table:table-row>
                <table:table-row>
                  <table:table-cell table:number-columns-repeated='2'><text:p>a</text:p></table:table-cell>
                  <table:table-cell table:number-rows-spanned='3'><text:p>hr</text:p></table:table-cell>
                  <table:table-cell table:number-columns-repeated='16381'/>
                </table:table-row>
                <table:table-row table:number-rows-repeated='2'>
                  <table:table-cell table:formula='x'/><table:table-cell/><table:covered-table-cell/>
                </table:table-row>
                <table:table-row table:number-rows-repeated='1048569'><table:table-cell/></table:table-row>
                """));

        assertThat(read.lines())
                .containsExactly(
                        new Sheet.Line(5, List.of("a", "a", "hr")),
                        new Sheet.Line(6, List.of("#N/A", "", "hr")),
                        new Sheet.Line(7, List.of("#N/A", "", "hr")));
    }

    @Test
    void theVisibleSheetThatFitsIsRead() throws IOException {
        byte[] file = Spreadsheets.odsOfXml(
                "<style:style style:name='off'><style:table-properties table:display='false'/></style:style>",
                "<table:table table:name='Old' table:style-name='off'>%s</table:table><table:table table:name='Journal'>%s</table:table><table:table table:name='About'>%s</table:table>"
                        .formatted(
                                odsRows("id,title\n1,Hidden"),
                                odsRows("title\n" + "Row\n".repeat(40) + "Last"),
                                odsRows("a,b")));

        assertThat(cells(read(file))).hasSize(41).endsWith(List.of("Last"));
        assertThat(read(file).warnings().toString())
                .contains("“Journal”", "“About”")
                .doesNotContain("Old");
        assertThat(cells(read(file, null, "old"))).containsExactly(List.of("1", "Hidden"));
    }

    @Test
    void whatRepeatsPastALimitIsRefused() {
        String row =
                "<table:table-row table:number-rows-repeated='%d'><table:table-cell table:number-columns-repeated='%d'><text:p>x</text:p></table:table-cell></table:table-row>";

        assertThatThrownBy(() -> read(sheet(row.formatted(1, Integer.MAX_VALUE))))
                .hasMessageContaining("columns");
        assertThatThrownBy(() -> read(sheet(row.formatted(Integer.MAX_VALUE, 1))))
                .hasMessageContaining("500,000 rows");
    }

    private static byte[] sheet(String rows) throws IOException {
        return Spreadsheets.odsOfXml(
                "", "<table:table table:name='Data'>" + odsRows("title") + rows + "</table:table>");
    }
}

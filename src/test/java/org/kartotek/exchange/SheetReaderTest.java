package org.kartotek.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.common.Limits;

class SheetReaderTest {
    private static final List<List<String>> ROWS = List.of(List.of("1", "Blåbær"), List.of("2", "Zürich"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,title\n1,Blåbær\n2,Zürich",
                "id;title\r\n1;Blåbær\r\n2;Zürich\r\n",
                "id\ttitle\r1\tBlåbær\r2\tZürich",
                "\uFEFFid,title\n\n 1 ,\"Blåbær\"\n2,Zürich\u00A0\n,\n",
                "sep=|\nid|title\n1|Blåbær\n2|Zürich"
            })
    void separatorsLineEndsAndPaddingAreWorkedOut(String text) {
        Sheet sheet = read(text);

        assertThat(sheet.header()).containsExactly("id", "title");
        assertThat(cells(sheet)).isEqualTo(ROWS);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, 0", "UTF-16, 0", "UTF-16LE, 0", "windows-1252, 1"})
    void theEncodingIsWorkedOutAndAGuessIsSaid(String encoding, int warnings) {
        Sheet sheet = SheetReader.read("id,title\n1,Blåbær\n2,Zürich".getBytes(Charset.forName(encoding)), null);

        assertThat(cells(sheet)).isEqualTo(ROWS);
        assertThat(sheet.warnings()).hasSize(warnings);
    }

    @Test
    void aNamedEncodingIsUsed() {
        assertThat(cells(SheetReader.read("title\nŁódź".getBytes(Charset.forName("ISO-8859-2")), "ISO-8859-2")))
                .containsExactly(List.of("Łódź"));
    }

    @Test
    void quotesEscapedWithABackslashAreDetected() {
        assertThat(cells(read("a,b\n\"The \\\"best, by far\\\" bid\",C:\\new")))
                .containsExactly(List.of("The \"best, by far\" bid", "C:\\new"));
    }

    @Test
    void aBackslashBeforeAClosingQuoteStaysInAStandardFile() {
        assertThat(cells(read("a,b\n\"C:\\files\\\",\"a \"\"b\"\"\"")))
                .containsExactly(List.of("C:\\files\\", "a \"b\""));
    }

    @Test
    void aRowIsNumberedByTheLineOnWhichItBegins() {
        assertThat(read("a,b\n\"one\ntwo\",x\n\nthree,y").lines())
                .extracting(Sheet.Line::number)
                .containsExactly(2L, 5L);
    }

    @Test
    void whatCannotBeReadIsNamedForWhatItIs() {
        assertThatThrownBy(() -> read("")).hasMessageContaining("empty");
        assertThatThrownBy(() -> read("%PDF-1.7")).hasMessageContaining("PDF");
        assertThatThrownBy(() -> read("PK\3\4")).hasMessageContaining("Excel workbook");
        assertThatThrownBy(() -> read("a,b\n1,2\n\"open,3\n4,5")).hasMessageContaining("line 3");
        assertThatThrownBy(() -> read("a\n" + "x\n".repeat(Limits.IMPORT_ROWS + 1)))
                .hasMessageContaining("200,000 rows");
    }

    private static Sheet read(String text) {
        return SheetReader.read(text.getBytes(StandardCharsets.UTF_8), null);
    }

    private static List<List<String>> cells(Sheet sheet) {
        return sheet.lines().stream().map(Sheet.Line::cells).toList();
    }
}

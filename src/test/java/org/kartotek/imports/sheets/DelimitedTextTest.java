package org.kartotek.imports.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kartotek.imports.sheets.Reading.cells;
import static org.kartotek.imports.sheets.Reading.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.common.Limits;

class DelimitedTextTest {
    private static final String FILE = "id,title\n01,Blåbær\n2,Zürich";
    private static final List<List<String>> ROWS = List.of(List.of("01", "Blåbær"), List.of("2", "Zürich"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                FILE,
                "id;title\r\n01;Blåbær\r\n2;Zürich\r\n",
                "id\ttitle\r01\tBlåbær\r2\tZürich",
                "id,title\r\r\n01,Blåbær\r\r\n2,Zürich\r\r\n\u001A",
                "\uFEFF id , title\u00A0\n\n 01 , \"Blåbær\"\n2,Zürich\u200B\0\0\n,\n",
                "sep=|\nid|title\n01|Blåbær\n2|Zürich",
                "\uFEFF\"sep=;\";\r\nid;title\n01;Blåbær\n2;Zürich",
                "Journal, all of it, by year\n\nid;title\n01;Blåbær\n2;Zürich",
                "title,Export of the journal\nmade,today\n,\nid,title\n01,Blåbær\n2,Zürich",
                "```csv\n" + FILE + "\n```\n",
                "\n~~~\n" + FILE + "\n~~~",
                "id,title\n01,Blåbær\nid,title\n2,Zürich",
                "id,title\n=\"01\",Bla\u030Abær\n2,Zu\u0308rich"
            })
    void howeverItWasSavedTheCellsAreTheSame(String text) throws IOException {
        Sheet sheet = read(text);

        assertThat(sheet.header()).containsExactly("id", "title");
        assertThat(cells(sheet)).isEqualTo(ROWS);
    }

    @Test
    void anUnknownHeaderIsFoundBelowATitle() throws IOException {
        Sheet sheet = read("Liste 2024\n\nNr;Betreff;;Nr\n1;Eins, zwei;;\n2;Drei;x;5");

        assertThat(sheet.labels()).containsExactly("Nr", "Betreff", "(C)", "Nr (2)");
        assertThat(sheet.warnings()).extracting(FileProblem::line).containsExactly(3L);
    }

    @Test
    void aFenceIsAValueUnlessTheFileOpensWithOne() throws IOException {
        assertThat(cells(read("title\nOne\n```"))).containsExactly(List.of("One"), List.of("```"));
    }

    @Test
    void aSingleColumnIsNotSplit() throws IOException {
        assertThat(cells(read("title\nOne, two\nThree"))).containsExactly(List.of("One, two"), List.of("Three"));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, 0",
        "UTF-16, 0",
        "UTF-16LE, 0",
        "UTF-16BE, 0",
        "x-UTF-16LE-BOM, 0",
        "X-UTF-32LE-BOM, 0",
        "windows-1252, 1",
        "ISO-8859-1, 1"
    })
    void theEncodingIsWorkedOutAndAGuessIsSaid(String encoding, int warnings) throws IOException {
        Sheet sheet = read(FILE.getBytes(Charset.forName(encoding)));

        assertThat(cells(sheet)).isEqualTo(ROWS);
        assertThat(sheet.warnings()).hasSize(warnings);
    }

    @Test
    void aNamedEncodingIsUsed() throws IOException {
        assertThat(cells(read("title\nŁódź".getBytes(Charset.forName("ISO-8859-2")), "ISO-8859-2", null)))
                .containsExactly(List.of("Łódź"));
    }

    @Test
    void theWayOfQuotingIsWorkedOut() throws IOException {
        assertThat(cells(read("a,b\n\"The \\\"best, by far\\\" bid\",C:\\new")))
                .containsExactly(List.of("The \"best, by far\" bid", "C:\\new"));
        assertThat(cells(read("a,b\n\"C:\\files\\\",\"a \"\"b\"\"\"")))
                .containsExactly(List.of("C:\\files\\", "a \"b\""));
        assertThat(cells(read("id\ttitle\n1\t\"Best\" bid"))).containsExactly(List.of("1", "\"Best\" bid"));
    }

    @Test
    void aRowIsNumberedByTheLineOnWhichItBegins() throws IOException {
        Sheet sheet = read("sep=,\na,b\n\"one\r\ntwo\",x\n\nthree,y");

        assertThat(sheet.lines()).extracting(Sheet.Line::number).containsExactly(3L, 6L);
        assertThat(sheet.lines().getFirst().cell(0)).isEqualTo("one\ntwo");
    }

    @ParameterizedTest
    @CsvSource({
        "'', empty",
        "%PDF-1.7, PDF",
        "GIF89a, image",
        "{\\rtf1, RTF",
        "<html><table>, web page",
        "'[{\"title\": 1}]', JSON",
        "'PK\3\4', damaged",
        "'a\1\2\3\4b', not text"
    })
    void aFileOfAnotherKindIsNamedForWhatItIs(String start, String name) {
        assertThatThrownBy(() -> read(start)).hasMessageContaining(name);
    }

    @Test
    void anUnclosedQuoteOrAPassedLimitNamesTheCause() {
        assertThatThrownBy(() -> read("a,b\n1,2\n\"open,3\n4,5")).hasMessageContaining("line 3");
        assertThatThrownBy(() -> read("a\n" + "x\n".repeat(Limits.IMPORT_ROWS + 1)))
                .hasMessageContaining("500,000 rows");
        assertThatThrownBy(() -> read("title,b\n" + "x,".repeat(1_001)))
                .hasMessageContaining("Line 2 has more than 1,000 columns");
        assertThatThrownBy(() -> read("title\n" + "x".repeat(Limits.TEXT + 1)))
                .hasMessageContaining("line 2 has a cell of more than 1,000,000");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t", "|"})
    void withNoHeaderEveryRowIsDataAndColumnsGoByLetter(String separator) throws IOException {
        Sheet sheet = Reading.readWithoutHeader(
                "1~title\n1~title\n3~Ferry\n".replace("~", separator).getBytes(StandardCharsets.UTF_8));

        assertThat(sheet.header()).containsExactly("(A)", "(B)");
        assertThat(Reading.cells(sheet))
                .containsExactly(List.of("1", "title"), List.of("1", "title"), List.of("3", "Ferry"));
    }

    @Test
    void oneColumnWithNoHeaderIsNotSplitAtAComma() throws IOException {
        assertThat(Reading.cells(
                        Reading.readWithoutHeader("Quay, north\nFence\nFerry".getBytes(StandardCharsets.UTF_8))))
                .containsExactly(List.of("Quay, north"), List.of("Fence"), List.of("Ferry"));
    }
}

package org.kartotek;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kartotek.common.Refusal;
import org.kartotek.imports.sheets.DateColumn;
import org.kartotek.imports.sheets.Reading;
import org.kartotek.imports.sheets.Sheet;
import org.kartotek.scim.Filtering;
import org.kartotek.search.Searching;
import org.kartotek.support.Archives;

/** Whatever a parser is given, it answers or refuses. The files in {@code fuzz} are seeds for the fuzzer, and what it has found. */
public class ParsersTest {
    /** Jazzer calls this. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        parse(System.getProperty("parser"), input);
    }

    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/fuzz"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void anInputIsReadOrRefused(Path file) {
        assertThatCode(() -> parse(file.getParent().getFileName().toString(), Files.readAllBytes(file)))
                .doesNotThrowAnyException();
    }

    private static void parse(String parser, byte[] input) throws IOException {
        String text = new String(input, StandardCharsets.UTF_8);
        try {
            switch (parser) {
                case "files" -> Reading.read(input).labels();
                case "worksheets" ->
                    Reading.read(Archives.bareWorkbook("", text)).labels();
                case "dates" -> dates(text.lines().toList());
                case "search" -> Searching.run(text);
                case "scim" -> Filtering.run(text);
                default ->
                    throw new IllegalArgumentException("Choose a folder of src/test/resources/fuzz with -Dparser.");
            }
        } catch (Refusal refusal) {
            assertThat(refusal.kind()).isIn(Refusal.Kind.INVALID, Refusal.Kind.TOO_LARGE);
        }
    }

    /** A date that is read must be one that can be stored and sent back. */
    private static void dates(List<String> cells) {
        DateColumn column = new DateColumn(
                "date", cells.stream().map(cell -> new Sheet.Line(1, List.of(cell))), Sheet.Origin.TEXT, null, 2026);
        column.warnings();
        cells.forEach(cell -> assertThat(column.read(cell).toString()).matches("\\d{4}-\\d\\d-\\d\\d"));
    }
}

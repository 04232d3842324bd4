package org.kartotek.imports;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kartotek.common.Messages;
import org.kartotek.exports.ExportTable;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.imports.mapping.ColumnMapping;
import org.kartotek.imports.sheets.FileProblem;
import org.kartotek.imports.sheets.Sheet;

/** The rows that had problems, as a file to correct and import. Each keeps its width, so a slipped cell stays a problem. */
public final class ProblemRows {
    private ProblemRows() {}

    public static ExportTable of(ImportFile file, ImportResult result) {
        Sheet sheet = file.sheet();
        ColumnMapping cells = new ColumnMapping(file, Map.of());
        Map<Long, String> problems = result.problems().stream()
                .collect(Collectors.toMap(
                        problem -> Objects.requireNonNull(problem.line()),
                        FileProblem::message,
                        (one, other) -> one + " " + other));
        int first = sheet.header().getFirst().equals(ColumnMapping.PROBLEM_HEADING) ? 1 : 0;
        return new ExportTable(
                Stream.concat(
                                Stream.of(ColumnMapping.PROBLEM_HEADING),
                                sheet.header().stream().skip(first))
                        .toList(),
                sheet.lines().stream()
                        .filter(line -> problems.containsKey(line.number()))
                        .map(line -> Stream.<Object>concat(
                                        Stream.of(Messages.text(
                                                "import.atLine",
                                                Long.toString(line.number()),
                                                problems.get(line.number()))),
                                        IntStream.range(
                                                        first,
                                                        sheet.origin() == Sheet.Origin.TEXT
                                                                ? line.cells().size()
                                                                : sheet.header().size())
                                                .mapToObj(column -> cells.text(line, column)))
                                .toList())
                        .iterator());
    }
}

package org.kartotek.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.common.Messages;
import org.kartotek.exports.ExportTable;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.imports.mapping.ColumnMapping;
import org.kartotek.imports.sheets.FileProblem;
import org.kartotek.imports.sheets.Sheet;

/** The rows that had problems, as a file to correct and import. Each keeps its number of cells, so a row of the wrong width is refused again. */
public final class ProblemRows {
    private ProblemRows() {}

    public static ExportTable of(ImportFile file, ImportResult result) {
        Sheet sheet = file.sheet();
        ColumnMapping mapping = new ColumnMapping(file, Map.of());
        Map<Long, String> problems = result.problems().stream()
                .collect(Collectors.toMap(
                        problem -> Objects.requireNonNull(problem.line()),
                        FileProblem::message,
                        (one, other) -> one + " " + other));
        int first = sheet.header().getFirst().equals(ColumnMapping.PROBLEM_HEADING) ? 1 : 0;
        List<String> header =
                new ArrayList<>(sheet.header().subList(first, sheet.header().size()));
        header.addFirst(ColumnMapping.PROBLEM_HEADING);
        Stream<List<Object>> rows = sheet.lines().stream()
                .filter(line -> problems.containsKey(line.number()))
                .map(line -> {
                    List<Object> row = new ArrayList<>();
                    row.add(Messages.text("import.atLine", Long.toString(line.number()), problems.get(line.number())));
                    int width = sheet.origin() == Sheet.Origin.TEXT
                            ? line.cells().size()
                            : sheet.header().size();
                    for (int column = first; column < width; column++) {
                        row.add(mapping.text(line, column));
                    }
                    return row;
                });
        return new ExportTable(header, rows.iterator());
    }
}

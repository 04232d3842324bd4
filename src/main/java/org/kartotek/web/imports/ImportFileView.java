package org.kartotek.web.imports;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kartotek.common.input.Input;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.imports.sheets.Sheet;

/**
 * What the page shows of an uploaded file. It is small, and can outlive the file.
 *
 * @param examples the first value of each column, by its label
 */
public record ImportFileView(
        String name,
        ImportKind kind,
        List<String> fields,
        boolean export,
        String readAs,
        int rows,
        int documents,
        List<String> labels,
        List<Sheet.Line> firstRows,
        Map<String, String> examples) {
    private static final int SHOWN_ROWS = 5;
    private static final int SHOWN_LENGTH = 60;

    static ImportFileView of(String name, ImportFile file) {
        Sheet sheet = file.sheet();
        List<String> labels = sheet.labels();
        Map<String, String> examples = new HashMap<>();
        for (Sheet.Line line : sheet.lines()) {
            for (int column = 0; column < Math.min(labels.size(), line.cells().size()); column++) {
                String cell = line.cell(column);
                if (!cell.isEmpty()) {
                    examples.computeIfAbsent(labels.get(column), label -> Input.shortened(cell, SHOWN_LENGTH));
                }
            }
        }
        return new ImportFileView(
                name,
                file.kind(),
                file.fields(),
                file.isExport(),
                sheet.readAs(),
                sheet.lines().size(),
                file.documents().count(),
                labels,
                sheet.lines().stream()
                        .limit(SHOWN_ROWS)
                        .map(line -> shortened(line, labels.size()))
                        .toList(),
                examples);
    }

    private static Sheet.Line shortened(Sheet.Line line, int width) {
        return new Sheet.Line(
                line.number(),
                IntStream.range(0, Math.max(line.cells().size(), width))
                        .mapToObj(column -> Input.shortened(line.cell(column), SHOWN_LENGTH))
                        .toList());
    }
}

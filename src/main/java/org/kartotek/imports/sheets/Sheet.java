package org.kartotek.imports.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kartotek.common.TextFolding;

/**
 * A file read into cells.
 *
 * @param header the headings. A column that has none is headed by its letter, in brackets
 * @param readAs how the file was understood, for the user to check
 */
public record Sheet(List<String> header, List<Line> lines, Origin origin, String readAs, List<FileProblem> warnings) {
    /** A row, with the number of the line on which it begins. */
    public record Line(long number, List<String> cells) {
        /** Empty beyond the row's end. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        long filledCells() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    /** Workbooks count days from 1900, or from 1904 if they come from an old Mac. */
    public enum Origin {
        TEXT,
        WORKBOOK,
        WORKBOOK_1904
    }

    /** The headings, with a number after one that is repeated. */
    public List<String> labels() {
        Map<String, Integer> seen = new HashMap<>();
        return header.stream()
                .map(heading -> {
                    int count = seen.merge(TextFolding.comparableName(heading), 1, Integer::sum);
                    return count == 1 ? heading : heading + " (" + count + ")";
                })
                .toList();
    }
}

package org.kartotek.imports.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;

/**
 * Finds the header among a file's rows, and the data below it.
 *
 * @param header a row of blanks, numbered 0, if the file has none
 * @param firstRow the place of the first row of data among the lines
 */
record HeaderFinder(List<Sheet.Line> lines, Sheet.Line header, int firstRow, int fit) {

    /** The header is the row that fits best. If none fits, it is the first row with the usual number of filled cells, which skips a title. */
    static HeaderFinder of(List<Sheet.Line> lines, ReadOptions options) {
        List<Sheet.Line> top = lines.subList(0, Math.min(RowCollector.HEADER_SEARCH_ROWS, lines.size()));
        if (options.noHeader() || lines.isEmpty()) {
            return new HeaderFinder(lines, new Sheet.Line(0, Collections.nCopies(usualWidth(top), "")), 0, 0);
        }
        int[] fits = top.stream()
                .mapToInt(line -> options.fit().applyAsInt(line.cells()))
                .toArray();
        int best = Arrays.stream(fits).max().orElse(0);
        long[] filled = IntStream.range(0, fits.length)
                .filter(at -> fits[at] == best)
                .mapToLong(at -> top.get(at).filledCells())
                .sorted()
                .toArray();
        long fullest = filled[filled.length - 1];
        long median = filled[(filled.length - 1) / 2];
        long usual = best > 0 ? fullest : Math.max(median, Math.min(2, fullest));
        int headerAt = IntStream.range(0, fits.length)
                .filter(at -> fits[at] == best && top.get(at).filledCells() >= usual)
                .findFirst()
                .orElse(0);
        return new HeaderFinder(lines, lines.get(headerAt), headerAt + 1, best);
    }

    int width() {
        return header.cells().size();
    }

    /** Counts the rows that are not as wide as the header. */
    long raggedRows() {
        return lines.stream()
                .skip(firstRow)
                .filter(line -> line.cells().size() != width())
                .count();
    }

    /** Counts the rows that are as wide as the header, and the header itself. */
    long evenRows() {
        return lines.size() - Math.max(0, firstRow - 1) - raggedRows();
    }

    Sheet sheet(Sheet.Origin origin, String readAs, List<FileProblem> warnings) {
        if (lines.isEmpty()) {
            throw Refusal.invalid("file", "unreadable_file.empty");
        }
        List<FileProblem> all = new ArrayList<>(warnings);
        if (firstRow > 1) {
            all.add(new FileProblem(header.number(), Messages.text("import.warning.header")));
        }
        List<Sheet.Line> rows = new ArrayList<>();
        for (Sheet.Line line : lines.subList(firstRow, lines.size())) {
            // With one column, a row that equals the header is more likely a value.
            if (header.filledCells() == 1 || !line.cells().equals(header.cells())) {
                rows.add(line);
            } else if (all.size() < RowCollector.HEADER_SEARCH_ROWS) {
                all.add(new FileProblem(line.number(), Messages.text("import.warning.headerAgain")));
            }
        }
        if (rows.size() > Limits.IMPORT_ROWS) {
            throw RowCollector.tooManyRows();
        }
        int width = origin == Sheet.Origin.TEXT
                ? width()
                : rows.stream().mapToInt(line -> line.cells().size()).reduce(width(), Math::max);
        return new Sheet(
                IntStream.range(0, width)
                        .mapToObj(column ->
                                header.cell(column).isEmpty() ? "(" + letters(column) + ")" : header.cell(column))
                        .toList(),
                rows,
                origin,
                readAs,
                all);
    }

    private static int usualWidth(List<Sheet.Line> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}

package org.kartotek.exchange.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;

/** Finds the header among a file's rows, and the data below it. */
record Table(List<Sheet.Line> lines, int headerAt, int fit) {
    /** The row that fits best. If none fits, the first that is as full as rows usually are, which a title is not. */
    static Table of(List<Sheet.Line> lines, ReadOptions options) {
        List<Sheet.Line> top = lines.subList(0, Math.min(Lines.TOP, lines.size()));
        int[] fits = top.stream()
                .mapToInt(line -> options.fit().applyAsInt(line.cells()))
                .toArray();
        int best = Arrays.stream(fits).max().orElse(0);
        long[] filled = IntStream.range(0, fits.length)
                .filter(at -> fits[at] == best)
                .mapToLong(at -> top.get(at).filled())
                .sorted()
                .toArray();
        long usual = filled.length == 0
                ? 0
                : best > 0
                        ? filled[filled.length - 1]
                        : Math.max(filled[(filled.length - 1) / 2], Math.min(2, filled[filled.length - 1]));
        return new Table(
                lines,
                IntStream.range(0, fits.length)
                        .filter(at -> fits[at] == best && top.get(at).filled() >= usual)
                        .findFirst()
                        .orElse(0),
                best);
    }

    int width() {
        return lines.isEmpty() ? 0 : lines.get(headerAt).cells().size();
    }

    /** The rows that are not as wide as the header. */
    long ragged() {
        return lines.stream()
                .skip(headerAt)
                .filter(line -> line.cells().size() != width())
                .count();
    }

    Sheet sheet(Sheet.Origin origin, String readAs, List<Remark> warnings) {
        if (lines.isEmpty()) {
            throw Refusal.invalid("file", "unreadable_file.empty");
        }
        Sheet.Line header = lines.get(headerAt);
        List<Remark> all = new ArrayList<>(warnings);
        if (headerAt > 0) {
            all.add(new Remark(header.number(), Messages.text("import.warning.header")));
        }
        List<Sheet.Line> rows = new ArrayList<>();
        for (Sheet.Line line : lines.subList(headerAt + 1, lines.size())) {
            // With one column, a row that equals the header is more likely a value.
            if (header.filled() == 1 || !line.cells().equals(header.cells())) {
                rows.add(line);
            } else if (all.size() < Lines.TOP) {
                all.add(new Remark(line.number(), Messages.text("import.warning.headerAgain")));
            }
        }
        if (rows.size() > Limits.IMPORT_ROWS) {
            throw Lines.tooManyRows();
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

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}

package org.kartotek.imports.sheets;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;

/** Collects a file's rows, and checks the limits on size and memory as they come. A new collector for the same file takes over the earlier one's reservation. */
final class RowCollector {
    /** The header is looked for among this many rows. */
    static final int HEADER_SEARCH_ROWS = 30;

    /** Estimated memory in bytes. A row's cost includes what an import later builds from it. */
    private static final int ROW_COST = 700;

    private static final int CELL_COST = 48;
    static final long MERGE_COST = 40;

    /** A reader gives up on a row with more characters than this, before it has filled the memory. */
    static final long MAX_ROW_LENGTH = 4L * Limits.TEXT;

    private final List<Sheet.Line> kept = new ArrayList<>();
    private final List<FileProblem> warnings = new ArrayList<>();
    private final MemoryBudget.Reservation memory;
    private long cost;
    private long workbookCost;
    private boolean full;
    private int rows;

    RowCollector(MemoryBudget.Reservation memory) {
        this.memory = memory;
    }

    /** Adds a workbook's row. The first hidden row gets a warning. */
    void add(long number, List<String> raw, boolean hidden) {
        int before = rows;
        add(number, raw);
        if (hidden && rows > before && warnings.isEmpty()) {
            warnings.add(new FileProblem(number, Messages.text("import.warning.hidden")));
        }
    }

    void add(long number, List<String> raw) {
        if (raw.stream().skip(Limits.IMPORT_COLUMNS).anyMatch(cell -> !cell.isEmpty())) {
            throw tooLarge("too_large.columns", Long.toString(number), Limits.IMPORT_COLUMNS);
        }
        Sheet.Line line = new Sheet.Line(
                number,
                raw.stream()
                        .limit(Limits.IMPORT_COLUMNS)
                        .map(cell -> normalised(cell, number))
                        .toList());
        if (line.filledCells() == 0) {
            return;
        }
        if (++rows > Limits.IMPORT_ROWS + HEADER_SEARCH_ROWS) {
            throw tooManyRows();
        }
        reserve(ROW_COST + line.cells().stream().mapToLong(RowCollector::cost).sum());
        if (!full) {
            kept.add(line);
        }
    }

    /** Copies the value of a cell that is merged downwards to its other rows, since the file holds it only in the first. */
    void fillMergedCell(long top, long bottom, int column) {
        checkRoom();
        int first = Collections.binarySearch(
                kept, new Sheet.Line(top, List.of()), Comparator.comparingLong(Sheet.Line::number));
        String value = first < 0 ? "" : kept.get(first).cell(column);
        for (int at = first + 1;
                !value.isEmpty() && at < kept.size() && kept.get(at).number() <= bottom;
                at++) {
            List<String> cells = new ArrayList<>(kept.get(at).cells());
            put(cells, column, value);
            kept.set(at, new Sheet.Line(kept.get(at).number(), cells));
            reserve((long) Integer.BYTES * cells.size());
        }
    }

    /** Once the room is used up, rows are only counted, so that the refusal can say how much is needed. */
    void reserve(long bytes) {
        cost += bytes;
        if (!full && !memory.resizeOrFallBack(cost, workbookCost)) {
            full = true;
            kept.clear();
        }
    }

    /** Reserves the memory that the workbook holds whether or not the rows are kept. */
    void reserveForWorkbook(long bytes) {
        workbookCost = bytes;
        reserve(bytes);
    }

    void checkRoom() {
        if (full) {
            throw memory.refusal(cost);
        }
    }

    List<FileProblem> warnings() {
        return warnings;
    }

    /** What lies beyond the last column allowed goes into one cell, for {@link #add} to refuse. */
    static void put(List<String> cells, int column, String value) {
        int at = Math.min(column, Limits.IMPORT_COLUMNS);
        cells.addAll(Collections.nCopies(Math.max(0, at + 1 - cells.size()), ""));
        cells.set(at, value);
    }

    int count() {
        return rows;
    }

    List<Sheet.Line> all() {
        checkRoom();
        return kept;
    }

    static long cost(String cell) {
        return Integer.BYTES + (cell.isEmpty() ? 0 : CELL_COST + 2L * cell.length());
    }

    static Refusal tooManyRows() {
        return tooLarge("too_large.rows", Limits.IMPORT_ROWS);
    }

    static Refusal tooLong(long line) {
        return tooLarge("too_large.cell", Long.toString(line), Limits.TEXT);
    }

    private static Refusal tooLarge(String key, Object... arguments) {
        return new Refusal(Refusal.Kind.TOO_LARGE, key, arguments).atField("file");
    }

    private static String normalised(String cell, long line) {
        int start = 0;
        int end = cell.length();
        while (start < end && isPadding(cell.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(cell.charAt(end - 1))) {
            end--;
        }
        if (end - start > Limits.TEXT) {
            throw tooLong(line);
        }
        String text = cell.substring(start, end);
        return start == end
                ? ""
                : Normalizer.normalize(
                        text.indexOf('\r') < 0
                                ? text
                                : text.replace("\r\r\n", "\n")
                                        .replace("\r\n", "\n")
                                        .replace('\r', '\n'),
                        Normalizer.Form.NFC);
    }

    /** Padding includes the NULs of fixed-width exports, the end mark of DOS, and zero-width spaces. */
    private static boolean isPadding(char letter) {
        return Character.isWhitespace(letter)
                || Character.isSpaceChar(letter)
                || "\0\u001A\u200B\uFEFF".indexOf(letter) >= 0;
    }
}

package org.kartotek.imports.sheets;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;

/** Reads CSV and TSV, and works out the separator and the way of quoting by trying them. */
record DelimitedText(TextFile file, ReadOptions options) {
    private static final Pattern DECLARED =
            Pattern.compile("\"?sep=([^\"\\r\\n])\"?[,;\\t ]*(?=[\\r\\n]|$)", Pattern.CASE_INSENSITIVE);
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int FIRST_LINE = 1_100;

    /** Excel's way of keeping leading zeros in a CSV file. */
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([0-9][0-9./ -]*)\"");

    /** The code fence around a table that was copied from Markdown. */
    private static final Pattern FENCE = Pattern.compile("(`{3,}|~{3,})\\w*");

    private enum Quoting {
        DOUBLED,
        BACKSLASH,
        NONE
    }

    /** One way of reading the file, and the refusal with which it broke down, if it did. */
    private record Attempt(HeaderFinder table, @Nullable Refusal broken) {
        long faults() {
            return broken != null ? Long.MAX_VALUE - table.lines().size() : table.raggedRows();
        }
    }

    /** How well a separator divides the first rows. */
    private record Score(char separator, int fit, long even, int width, long ragged) {
        static final Comparator<Score> ORDER = Comparator.comparingInt(Score::fit)
                .thenComparingLong(Score::even)
                .thenComparingInt(Score::width)
                .thenComparingLong(score -> -score.ragged());

        static Score of(char separator, HeaderFinder top) {
            return new Score(
                    separator,
                    top.fit(),
                    top.width() > 1 || top.fit() > 0 ? top.evenRows() : 0,
                    top.width(),
                    top.raggedRows());
        }
    }

    /** Refuses an endless row before it has filled the memory. */
    private static final class RowLimit extends FilterReader {
        private long line = 1;
        private long length;

        RowLimit(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int wanted) throws IOException {
            int count = super.read(buffer, offset, wanted);
            length += count;
            if (length > RowCollector.MAX_ROW_LENGTH) {
                throw RowCollector.tooLong(line);
            }
            return count;
        }
    }

    Sheet read() throws IOException {
        char separator = separator();
        Attempt best = parse(separator, quoting(separator), Integer.MAX_VALUE);
        if (best.broken() != null) {
            throw best.broken();
        }
        return best.table()
                .sheet(
                        Sheet.Origin.TEXT,
                        Messages.text(
                                "import.readAs.text",
                                file.charset().name(),
                                separator == '\t'
                                        ? Messages.text("import.readAs.tab")
                                        : Input.quoted(String.valueOf(separator))),
                        file.guessed()
                                ? List.of(new FileProblem(null, Messages.text("import.warning.encoding")))
                                : List.of());
    }

    /** Only one attempt is held at a time, since each takes as much memory as the sheet. */
    private Quoting quoting(char separator) throws IOException {
        List<Quoting> possible = Stream.of(Quoting.values())
                .filter(way -> way != Quoting.NONE || separator == '\t')
                .collect(Collectors.toList());
        if (!hasBackslashBeforeQuote()) {
            possible.remove(Quoting.BACKSLASH);
        }
        Quoting best = Quoting.DOUBLED;
        long fewest = Long.MAX_VALUE;
        for (int next = 0; possible.size() > 1 && next < possible.size() && fewest > 0; next++) {
            long faults =
                    parse(separator, possible.get(next), Integer.MAX_VALUE).faults();
            // Reading quotes as plain characters never breaks down, so it counts only if it is flawless.
            if (faults < fewest && (possible.get(next) != Quoting.NONE || faults == 0)) {
                best = possible.get(next);
                fewest = faults;
            }
        }
        return best;
    }

    private boolean hasBackslashBeforeQuote() throws IOException {
        try (Reader text = file.open()) {
            char[] buffer = new char[8_192];
            char before = 0;
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                for (int at = 0; at < count; before = buffer[at++]) {
                    if (before == '\\' && buffer[at] == '"') {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    /** Chooses the separator that gives the best header. For a file of one column, that is one which splits none of its values. */
    private char separator() throws IOException {
        try (BufferedReader text = file.open()) {
            Optional<Character> declared = skipDeclaration(text);
            if (declared.isPresent()) {
                return declared.get();
            }
        }
        List<Score> scores = new ArrayList<>();
        for (char separator : SEPARATORS) {
            scores.add(Score.of(
                    separator,
                    parse(separator, Quoting.DOUBLED, RowCollector.HEADER_SEARCH_ROWS)
                            .table()));
        }
        return Collections.max(scores, Score.ORDER).separator();
    }

    /** Leaves the line's end unread, so that it still counts as a line. */
    private static Optional<Character> skipDeclaration(BufferedReader text) throws IOException {
        CharBuffer start = CharBuffer.allocate(FIRST_LINE);
        text.mark(FIRST_LINE);
        text.read(start);
        text.reset();
        Matcher declared = DECLARED.matcher(start.flip());
        return declared.lookingAt() && text.skip(declared.end()) > 0
                ? Optional.of(declared.group(1).charAt(0))
                : Optional.empty();
    }

    private Attempt parse(char separator, Quoting quoting, int rows) throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setQuote(quoting == Quoting.NONE ? null : Character.valueOf('"'))
                .setIgnoreSurroundingSpaces(true)
                .get();
        RowCollector collector = new RowCollector(options.memory());
        Refusal broken = null;
        boolean fenced = false;
        try (BufferedReader text = file.open()) {
            skipDeclaration(text);
            RowLimit limit = new RowLimit(quoting == Quoting.BACKSLASH ? new DoubledQuotes(text) : text);
            try (CSVParser parser = CSVParser.parse(limit, format)) {
                for (Iterator<CSVRecord> records = parser.iterator(); collector.count() < rows && records.hasNext(); ) {
                    List<String> cells = records.next().stream()
                            .map(DelimitedText::unwrapped)
                            .toList();
                    boolean fence =
                            cells.size() == 1 && FENCE.matcher(cells.getFirst()).matches();
                    fenced |= fence && collector.count() == 0;
                    if (!(fenced && fence)) {
                        collector.add(limit.line, cells);
                    }
                    limit.line = parser.getCurrentLineNumber() + 1;
                    limit.length = 0;
                }
            } catch (UncheckedIOException e) {
                broken = Refusal.invalid("file", "unreadable_file.quotes", Long.toString(limit.line));
            } catch (Refusal pastLimit) {
                broken = pastLimit;
            }
        }
        if (broken != null && collector.count() > Limits.IMPORT_ROWS) {
            throw broken;
        }
        return new Attempt(HeaderFinder.of(collector.all(), options), broken);
    }

    private static String unwrapped(String cell) {
        return cell.startsWith("=\"") && TEXT_FORMULA.matcher(cell).matches()
                ? cell.substring(2, cell.length() - 1)
                : cell;
    }
}

package org.kartotek.exchange;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;

/** Reads delimited text, and works out its encoding, its separator and how it escapes quotes. */
final class SheetReader {
    private static final Pattern DECLARED_SEPARATOR =
            Pattern.compile("\"?sep=([^\"\\n])\"?[^\\n]*", Pattern.CASE_INSENSITIVE);
    private static final Pattern ESCAPED_QUOTE = Pattern.compile("(\\\\++)(\"?)");
    private static final Pattern PADDING = Pattern.compile("^[\\s\\h]++|(?<![\\s\\h])[\\s\\h]++$");
    private static final String SEPARATORS = ",;\t|";

    /** One way of reading the file, and the line at which it broke down, if it did. */
    private record Attempt(List<Sheet.Line> lines, @Nullable Long brokenAt) {
        long faults() {
            return brokenAt != null
                    ? Long.MAX_VALUE - brokenAt
                    : lines.stream()
                            .filter(line -> line.cells().size()
                                    != lines.getFirst().cells().size())
                            .count();
        }
    }

    private SheetReader() {}

    static Sheet read(byte[] bytes, @Nullable String encoding) {
        List<Remark> warnings = new ArrayList<>();
        String text = TextDecoder.decode(bytes, encoding, warnings).replaceAll("\r*\n|\r", "\n");
        Matcher declared = DECLARED_SEPARATOR.matcher(text);
        char separator = declared.lookingAt() ? declared.group(1).charAt(0) : separator(text);
        String rows = declared.lookingAt() ? text.substring(declared.end()) : text;

        Attempt best = parse(rows, separator);
        if (best.faults() > 0 && rows.contains("\\\"")) {
            Attempt escaped = parse(withDoubledQuotes(rows), separator);
            best = escaped.faults() < best.faults() ? escaped : best;
        }
        if (best.brokenAt() != null) {
            throw Refusal.invalid(
                    "file", "unreadable_file.quotes", best.brokenAt().toString());
        }
        if (best.lines().isEmpty()) {
            throw Refusal.invalid("file", "unreadable_file.empty");
        }
        return new Sheet(
                best.lines().getFirst().cells(),
                best.lines().subList(1, best.lines().size()),
                warnings);
    }

    /** The candidate that the header uses most, outside quotes. */
    private static char separator(String text) {
        String header = text.lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("")
                .replaceAll("\"[^\"]*\"", "");
        return SEPARATORS
                .chars()
                .mapToObj(candidate -> (char) candidate)
                .max(Comparator.comparingLong(candidate ->
                        header.chars().filter(found -> found == candidate).count()))
                .orElseThrow();
    }

    /** Only backslashes before a quote are escapes. The parser's own escaping would turn {@code C:\new} into two lines. */
    private static String withDoubledQuotes(String text) {
        return ESCAPED_QUOTE.matcher(text).replaceAll(match -> {
            int backslashes = match.group(1).length();
            return Matcher.quoteReplacement(
                    match.group(2).isEmpty()
                            ? match.group()
                            : "\\".repeat(backslashes / 2) + (backslashes % 2 == 1 ? "\"\"" : "\""));
        });
    }

    private static Attempt parse(String text, char separator) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Sheet.Line> lines = new ArrayList<>();
        long number = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                List<String> cells = row.stream()
                        .map(cell -> PADDING.matcher(cell).replaceAll(""))
                        .toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    lines.add(new Sheet.Line(number, cells));
                }
                if (lines.size() > Limits.IMPORT_ROWS + 1) {
                    throw new Refusal(Refusal.Kind.TOO_LARGE, "too_large.rows", Limits.IMPORT_ROWS).at("file");
                }
                number = parser.getCurrentLineNumber() + 1;
            }
            return new Attempt(lines, null);
        } catch (IOException | UncheckedIOException e) {
            return new Attempt(lines, number);
        }
    }
}

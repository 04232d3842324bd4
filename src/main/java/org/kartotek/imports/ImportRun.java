package org.kartotek.imports;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.imports.file.ZippedDocuments;
import org.kartotek.imports.mapping.ColumnMapping;
import org.kartotek.imports.mapping.ImportOptions;
import org.kartotek.imports.mapping.ImportRow;
import org.kartotek.imports.mapping.UnknownValue;
import org.kartotek.imports.mapping.UnknownValues;
import org.kartotek.imports.sheets.DateColumn;
import org.kartotek.imports.sheets.FileProblem;
import org.kartotek.imports.sheets.Sheet;
import org.kartotek.organisation.SaveResult;

/** The state of one import: its rows, and their outcomes, problems and warnings so far. */
final class ImportRun {
    private final ImportFile file;
    private final Sheet sheet;
    private final ImportOptions options;
    private final ColumnMapping mapping;
    private final Progress progress;
    private final int thisYear;
    private final Map<SaveResult.Outcome, Long> outcomes = new EnumMap<>(SaveResult.Outcome.class);
    private final ProblemList problems = new ProblemList();
    private final UnknownValues unknownValues;
    private final Map<String, FileProblem> warnings = new LinkedHashMap<>();
    private final Map<String, Integer> occurrences = new HashMap<>();
    private final Map<String, Long> claimed = new HashMap<>();
    private final List<String> foldedHeader;
    private final int width;
    private List<ImportRow> rows;
    private long unreachableCases;

    ImportRun(ImportFile file, ImportOptions options, Progress progress, int thisYear) {
        this.file = file;
        this.sheet = file.sheet();
        this.options = options;
        this.mapping = new ColumnMapping(file, options.columns(), options.defaults(), options.values());
        this.unknownValues = new UnknownValues(mapping);
        this.progress = progress;
        this.thisYear = thisYear;
        this.foldedHeader =
                sheet.header().stream().map(TextFolding::comparableName).toList();
        this.rows =
                sheet.lines().stream().map(line -> new ImportRow(line, mapping)).toList();
        this.width = usualWidth();
        mapping.checkIsComplete();
        mapping.warnings().forEach(this::warn);
    }

    int rowCount() {
        return rows.size();
    }

    UnknownValues unknownValues() {
        return unknownValues;
    }

    ZippedDocuments documents() {
        return file.documents();
    }

    /** The field's cells in all rows, unchecked. */
    Stream<String> column(String field) {
        return rows.stream().map(row -> mapping.uncheckedCell(row.line(), field));
    }

    /** The field's values, leaving out those that will be their row's problem. */
    Stream<String> identifiers(String field) {
        return rows.stream().flatMap(row -> {
            try {
                return row.identifier(field, Limits.NAME).stream();
            } catch (Refusal reportedLater) {
                return Stream.empty();
            }
        });
    }

    /** The authorities that the rows name. Only an export of the organisation has that column. */
    List<String> authorities() {
        return column("authority").filter(key -> !key.isEmpty()).distinct().toList();
    }

    /** Drops the rows of other authorities. An export can hold several, and accounts that belong to none, but an import is for one. */
    void keepRowsOf(String authority) {
        List<String> found = authorities();
        if (mapping.fills("authority")) {
            String wanted = found.size() == 1 ? found.getFirst() : authority;
            List<ImportRow> own = rows.stream()
                    .filter(row ->
                            mapping.uncheckedCell(row.line(), "authority").equals(wanted))
                    .toList();
            if (own.size() < rows.size()) {
                warn(new FileProblem(
                        null,
                        Messages.text("import.warning.authority", rows.size() - own.size(), Input.quoted(wanted))));
            }
            rows = own;
        }
    }

    /** Runs the work on each row. A refusal becomes that row's problem. */
    void eachRow(Consumer<ImportRow> work) {
        rows.forEach(row -> attempt(row, () -> {
            checkWidth(row.line());
            work.accept(row);
        }));
    }

    /** Returns false if the work was refused, which becomes the row's problem. */
    boolean attempt(ImportRow row, Runnable work) {
        progress.checkCancelled();
        try {
            work.run();
            return true;
        } catch (Refusal refusal) {
            addProblem(row, refusal);
            return false;
        }
    }

    void addProblem(ImportRow row, Refusal refusal) {
        unknownValues.note(row, refusal);
        addProblem(row, refusal, row.line().number());
    }

    /** For a row that fails because of the one on another line. */
    void addProblem(ImportRow row, Refusal refusal, long causeLine) {
        problems.add(row.line().number(), refusal.detail(), causeLine);
        progress.advance(1);
    }

    /** The rows that have had a problem so far. */
    List<ImportRow> failedRows() {
        Set<Long> lines = problems.lines();

        return rows.stream().filter(row -> lines.contains(row.line().number())).toList();
    }

    /** Refuses a key that an earlier row has used. */
    void claim(ImportRow row, String field, String key) {
        Long earlier = claimed.putIfAbsent(key, row.line().number());
        if (earlier != null) {
            throw Refusal.invalid(field, "repeated_key", Input.label(field), Input.quoted(key), earlier.toString());
        }
    }

    /** A hash by which a row without a key is recognised in a later import. Identical rows in one file get different hashes. */
    String fingerprint(ImportRow row) {
        String content = Sha256.of(IntStream.range(0, foldedHeader.size())
                .filter(column -> !row.line().cell(column).isEmpty()
                        && !sheet.header().get(column).equals(ColumnMapping.PROBLEM_HEADING))
                .mapToObj(column -> foldedHeader.get(column) + "\n" + mapping.text(row.line(), column))
                .sorted()
                .toArray(String[]::new));
        return Sha256.of(content, occurrences.merge(content, 1, Integer::sum).toString());
    }

    /** Works out the column's date format and returns a reader for it, or refuses the file. */
    Function<ImportRow, Optional<LocalDate>> dates(String field) {
        List<ImportRow> dated = mapping.fills(field) ? rowsOfUsualWidth() : List.of();
        Stream<Sheet.Line> cells = dated.stream().map(row -> {
            String cell = mapping.uncheckedCell(row.line(), field);
            return new Sheet.Line(row.line().number(), List.of(cell.isEmpty() ? mapping.defaultValue(field) : cell));
        });
        DateColumn column = new DateColumn(field, cells, sheet.origin(), options.dateOrder(), thisYear);
        column.warnings().forEach(this::warn);
        return row ->
                row.given(field).map(cell -> Input.date(field, column.read(cell).toString()));
    }

    void report(UnreachableCases cases) {
        unreachableCases = cases.count();
        if (unreachableCases > 0) {
            warn(new FileProblem(
                    null,
                    Messages.text("import.warning.unreachable." + file.kind().key(), unreachableCases)));
        }
    }

    void count(SaveResult.Outcome outcome) {
        outcomes.merge(outcome, 1L, Long::sum);
        progress.advance(1);
    }

    /** Each warning is given once, with the first line that it applies to. */
    void warn(FileProblem warning) {
        if (warning.line() == null || warnings.size() < Limits.PAGE_ROWS) {
            warnings.putIfAbsent(warning.message(), warning);
        }
    }

    ImportResult result() {
        List<UnknownValue> unknown = unknownValues.count(file.fields(), rowsOfUsualWidth());
        unknown.stream()
                .filter(UnknownValue::guessed)
                .map(UnknownValues::warning)
                .forEach(this::warn);
        return new ImportResult(
                outcomes.getOrDefault(SaveResult.Outcome.CREATED, 0L),
                outcomes.getOrDefault(SaveResult.Outcome.UPDATED, 0L),
                outcomes.getOrDefault(SaveResult.Outcome.UNCHANGED, 0L),
                problems.byRow(),
                problems.causes(),
                unknown,
                unreachableCases,
                List.copyOf(warnings.values()),
                isRefused(),
                shouldStore());
    }

    /** Some programs end each row but the header with a separator, or the header alone. */
    private int usualWidth() {
        int named = sheet.header().size();
        IntSummaryStatistics widths =
                sheet.lines().stream().mapToInt(line -> line.cells().size()).summaryStatistics();
        boolean alike = widths.getCount() > 1
                && widths.getMin() == widths.getMax()
                && !sheet.header().contains(ColumnMapping.PROBLEM_HEADING);
        boolean rowsEndInSeparator = widths.getMax() == named + 1;
        boolean headerEndsInSeparator =
                widths.getMax() == named - 1 && sheet.header().getLast().matches("\\([A-Z]+\\)");
        return alike && (rowsEndInSeparator || headerEndsInSeparator) ? widths.getMax() : named;
    }

    private List<ImportRow> rowsOfUsualWidth() {
        return rows.stream().filter(row -> hasUsualWidth(row.line())).toList();
    }

    private boolean hasUsualWidth(Sheet.Line line) {
        return sheet.origin() != Sheet.Origin.TEXT
                || (line.cells().stream().skip(sheet.header().size()).allMatch(String::isEmpty)
                        && (line.cells().size() == width || !mapping.hasAccessColumn()));
    }

    /** A row with too many or too few cells could have its restriction in the wrong column. */
    private void checkWidth(Sheet.Line line) {
        if (!hasUsualWidth(line)) {
            throw Refusal.invalid(
                    "file",
                    "unreadable_file.width",
                    line.cells().size(),
                    sheet.header().size());
        }
        if (sheet.origin() == Sheet.Origin.TEXT && line.cells().size() != width) {
            warn(new FileProblem(line.number(), Messages.text("import.warning.width")));
        }
    }

    private boolean isRefused() {
        return !problems.isEmpty() && !options.skipProblems();
    }

    private boolean shouldStore() {
        return !options.dryRun() && !isRefused();
    }
}

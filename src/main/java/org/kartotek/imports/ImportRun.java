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
import org.kartotek.store.Rows;

/** One import under way: its rows, and what has come of them so far. */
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
        this.foldedHeader = sheet.header().stream().map(TextFolding::name).toList();
        this.rows =
                sheet.lines().stream().map(line -> new ImportRow(line, mapping)).toList();
        this.width = usualWidth();
        mapping.checkIsComplete();
        progress.expect((file.kind().changesOrganisation() ? 1L : 3L) * rows.size());
        mapping.warnings().forEach(this::warn);
    }

    UnknownValues unknownValues() {
        return unknownValues;
    }

    ZippedDocuments enclosures() {
        return file.enclosures();
    }

    /** Unchecked. */
    Stream<String> column(String field) {
        return rows.stream().map(importRow -> mapping.raw(importRow.line(), field));
    }

    /** The authorities that an export of the organisation is from. */
    List<String> authorities() {
        return column("authority").filter(key -> !key.isEmpty()).distinct().toList();
    }

    /** An export can hold several authorities, and accounts that belong to none. An import is for one. */
    void keepTo(String authority) {
        List<String> found = authorities();
        if (mapping.fills("authority")) {
            String wanted = found.size() == 1 ? found.getFirst() : authority;
            List<ImportRow> own = rows.stream()
                    .filter(importRow ->
                            mapping.raw(importRow.line(), "authority").equals(wanted))
                    .toList();
            if (own.size() < rows.size()) {
                warn(new FileProblem(
                        null,
                        Messages.text("import.warning.authority", rows.size() - own.size(), Input.quoted(wanted))));
            }
            rows = own;
        }
    }

    /** Gives each row to the work. A refusal becomes that row's problem. */
    void eachRow(Consumer<ImportRow> work) {
        rows.forEach(importRow -> attempt(importRow, () -> {
            checkWidth(importRow.line());
            work.accept(importRow);
        }));
    }

    /** False if the work was refused. */
    boolean attempt(ImportRow importRow, Runnable work) {
        progress.checkCancelled();
        try {
            work.run();
            return true;
        } catch (Refusal refusal) {
            problem(importRow, refusal);
            return false;
        }
    }

    void problem(ImportRow importRow, Refusal refusal) {
        unknownValues.note(importRow, refusal);
        problem(importRow, refusal, importRow.line().number());
    }

    /** For a row that fails because of the one on another line. */
    void problem(ImportRow importRow, Refusal refusal, long causeLine) {
        problems.add(importRow.line().number(), refusal.detail(), causeLine);
        progress.advance(1);
    }

    /** The rows that have had a problem so far. */
    List<ImportRow> faulty() {
        Set<Long> lines = problems.lines();

        return rows.stream()
                .filter(importRow -> lines.contains(importRow.line().number()))
                .toList();
    }

    /** Refuses a key that an earlier row has used. */
    void claim(ImportRow importRow, String field, String key) {
        Long earlier = claimed.putIfAbsent(key, importRow.line().number());
        if (earlier != null) {
            throw Refusal.invalid(field, "repeated_key", Input.label(field), Input.quoted(key), earlier.toString());
        }
    }

    /** Recognises a row that has no key of its own when it comes again. Identical rows in one file stay apart. */
    String fingerprint(ImportRow importRow) {
        String content = Sha256.of(IntStream.range(0, foldedHeader.size())
                .filter(column -> !importRow.line().cell(column).isEmpty()
                        && !sheet.header().get(column).equals(ColumnMapping.PROBLEM_HEADING))
                .mapToObj(column -> foldedHeader.get(column) + "\n" + mapping.text(importRow.line(), column))
                .sorted()
                .toArray(String[]::new));
        return Sha256.of(content, occurrences.merge(content, 1, Integer::sum).toString());
    }

    /** Settles how the column is written, or refuses the file. */
    Function<ImportRow, Optional<LocalDate>> dates(String field) {
        DateColumn column = new DateColumn(
                field,
                !mapping.fills(field)
                        ? Stream.empty()
                        : rows.stream()
                                .filter(importRow -> hasUsualWidth(importRow.line()))
                                .map(importRow -> {
                                    String cell = mapping.raw(importRow.line(), field);
                                    return new Sheet.Line(
                                            importRow.line().number(),
                                            List.of(cell.isEmpty() ? mapping.fallback(field) : cell));
                                }),
                sheet.origin(),
                options.dateOrder(),
                thisYear);
        column.warnings().forEach(this::warn);
        return importRow -> importRow
                .given(field)
                .map(cell -> Input.date(field, column.read(cell).toString()));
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

    /** Storing a row takes about twice as long as checking it. */
    <T> void store(List<T> checked, Consumer<List<T>> storeBatch) {
        if (stores()) {
            Rows.batches(checked).forEach(batch -> {
                progress.checkCancelled();
                storeBatch.accept(batch);
                progress.advance(2L * batch.size());
            });
        }
    }

    /** Said once, at the first line that it concerns. */
    void warn(FileProblem warning) {
        if (warning.line() == null || warnings.size() < Limits.PAGE_ROWS) {
            warnings.putIfAbsent(warning.message(), warning);
        }
    }

    ImportResult result() {
        List<UnknownValue> unknown = unknownValues.count(
                file.fields(),
                rows.stream()
                        .filter(importRow -> hasUsualWidth(importRow.line()))
                        .toList());
        unknown.stream()
                .filter(UnknownValue::guessed)
                .map(UnknownValues::warning)
                .forEach(this::warn);
        return new ImportResult(
                outcomes.getOrDefault(SaveResult.Outcome.CREATED, 0L),
                outcomes.getOrDefault(SaveResult.Outcome.UPDATED, 0L),
                outcomes.getOrDefault(SaveResult.Outcome.UNCHANGED, 0L),
                problems.remarks(),
                problems.causes(),
                unknown,
                unreachableCases,
                List.copyOf(warnings.values()),
                isRefused(),
                stores());
    }

    /** Some programs end each row but the header with a separator, or the header alone. */
    private int usualWidth() {
        int named = sheet.header().size();
        IntSummaryStatistics widths =
                sheet.lines().stream().mapToInt(line -> line.cells().size()).summaryStatistics();
        boolean alike = widths.getCount() > 1
                && widths.getMin() == widths.getMax()
                && !sheet.header().contains(ColumnMapping.PROBLEM_HEADING);
        return alike
                        && (widths.getMax() == named + 1
                                || (widths.getMax() == named - 1
                                        && sheet.header().getLast().matches("\\([A-Z]+\\)")))
                ? widths.getMax()
                : named;
    }

    private boolean hasUsualWidth(Sheet.Line line) {
        return sheet.origin() != Sheet.Origin.TEXT
                || (line.cells().stream().skip(sheet.header().size()).allMatch(String::isEmpty)
                        && (line.cells().size() == width || !mapping.guardsAccess()));
    }

    /** A cell that has slipped could put a restriction in the wrong column. */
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

    private boolean stores() {
        return !options.dryRun() && !isRefused();
    }
}

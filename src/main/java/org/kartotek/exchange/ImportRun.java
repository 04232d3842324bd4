package org.kartotek.exchange;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kartotek.access.Keyed;
import org.kartotek.common.Folding;
import org.kartotek.common.Input;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;
import org.kartotek.organisation.Saved;
import org.kartotek.records.Status;
import org.kartotek.store.Rows;

/** One import under way: its rows, who runs it, and what has come of it so far. */
final class ImportRun {
    private final Sheet sheet;
    private final ImportOptions options;
    private final Mapping mapping;
    private final Progress progress;
    private final Map<Saved.Outcome, Long> outcomes = new EnumMap<>(Saved.Outcome.class);
    private final List<Remark> problems = new ArrayList<>();
    private final Map<String, Remark> warnings = new LinkedHashMap<>();
    private final Map<String, Integer> occurrences = new HashMap<>();
    private final Map<String, Long> claimed = new HashMap<>();

    ImportRun(Sheet sheet, ImportOptions options, Progress progress) {
        this.sheet = sheet;
        this.options = options;
        this.mapping = new Mapping(sheet, options);
        this.progress = progress;
        progress.expect(2L * sheet.lines().size());
        Stream.concat(sheet.warnings().stream(), mapping.warnings().stream()).forEach(this::warn);
    }

    /** Gives each row to the work. A refusal becomes that row's problem. */
    void eachRow(Consumer<Row> work) {
        int width = sheet.header().size();
        for (Sheet.Line line : sheet.lines()) {
            Row row = new Row(line, mapping);
            attempt(row, () -> {
                // A shifted cell could put a restriction in the wrong column.
                if (line.cells().size() < width
                        || line.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                    throw Refusal.invalid(
                            "file", "unreadable_file.width", line.cells().size(), width);
                }
                work.accept(row);
            });
            progress.advance(1);
        }
    }

    void attempt(Row row, Runnable work) {
        try {
            work.run();
        } catch (Refusal refusal) {
            problems.add(new Remark(row.line().number(), refusal.detail()));
        }
    }

    /** Refuses a key that an earlier row has used. */
    void claim(Row row, String field, String key) {
        Long earlier = claimed.putIfAbsent(key, row.line().number());
        if (earlier != null) {
            throw Refusal.invalid(field, "repeated_key", Input.label(field), Input.quoted(key), earlier.toString());
        }
    }

    /** Recognises a row that has no key of its own when it comes again. Identical rows in one file stay apart. */
    String fingerprint(Row row) {
        String content = Sha256.of(IntStream.range(0, sheet.header().size())
                .filter(column -> !row.line().cells().get(column).isEmpty())
                .mapToObj(column -> Folding.name(sheet.header().get(column)) + "\n"
                        + Normalizer.normalize(row.line().cells().get(column), Normalizer.Form.NFC))
                .sorted()
                .toArray(String[]::new));
        return Sha256.of(content, occurrences.merge(content, 1, Integer::sum).toString());
    }

    Status status(Row row) {
        return row.given("status")
                .map(value -> Keyed.find(Status.class, Folding.name(value)).orElseGet(() -> {
                    warn(new Remark(row.line().number(), Messages.text("import.warning.status", Input.quoted(value))));
                    return Status.OPEN;
                }))
                .orElse(Status.OPEN);
    }

    void count(Saved.Outcome outcome) {
        outcomes.merge(outcome, 1L, Long::sum);
    }

    <T> void store(List<T> checked, Consumer<List<T>> storeBatch) {
        if (stores()) {
            Rows.batches(checked).forEach(batch -> {
                storeBatch.accept(batch);
                progress.advance(batch.size());
            });
        }
    }

    /** Said once, at the first line that it concerns. */
    private void warn(Remark warning) {
        warnings.putIfAbsent(warning.message(), warning);
    }

    ImportResult result() {
        return new ImportResult(
                outcomes.getOrDefault(Saved.Outcome.CREATED, 0L),
                outcomes.getOrDefault(Saved.Outcome.UPDATED, 0L),
                outcomes.getOrDefault(Saved.Outcome.UNCHANGED, 0L),
                problems.stream()
                        .sorted(Comparator.comparingLong(problem -> Objects.requireNonNull(problem.line())))
                        .toList(),
                List.copyOf(warnings.values()),
                isRefused(),
                stores());
    }

    private boolean isRefused() {
        return !problems.isEmpty() && !options.skipProblems();
    }

    private boolean stores() {
        return !options.dryRun() && !isRefused();
    }
}

package org.kartotek.imports.mapping;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.exports.CsvExport;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.imports.file.Vocabulary;
import org.kartotek.imports.sheets.FileProblem;
import org.kartotek.imports.sheets.Sheet;

/** Maps a file's columns to the fields of an import, and reads cells by field. */
public final class ColumnMapping {
    /** The heading of the column that is added to the rows that are sent back for correction. */
    public static final String PROBLEM_HEADING = "kartotekProblem";

    /** A number, a date in figures or an e-mail address, which no heading is likely to be. */
    private static final Pattern DATA = Pattern.compile("[0-9][0-9 .,:/TZ+-]*+|[^@\\s]++@[^@\\s]++");

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile(
            "#(N/A|I/T|#{2,}|(REF|REFERENCE|VALUE|VÆRDI|DIV/0|DIVISION/0|NUM|NULL|NUL|SPILL|CALC)!|(NAME|NAVN)\\?)");

    private final ImportFile file;
    private final Sheet sheet;
    private final boolean export;
    private final boolean ownCsv;
    private final Map<String, List<Integer>> columns = new LinkedHashMap<>();
    private final Map<String, String> defaults = new HashMap<>();

    private final ValueReplacements replacements;

    public ColumnMapping(ImportFile file, Map<String, String> named) {
        this(file, named, Map.of(), Map.of());
    }

    public ColumnMapping(
            ImportFile file, Map<String, String> named, Map<String, String> givenDefaults, Map<String, String> values) {
        this.file = file;
        this.sheet = file.sheet();
        this.export = file.isExport();
        this.ownCsv =
                sheet.origin() == Sheet.Origin.TEXT && (export || sheet.header().contains(PROBLEM_HEADING));
        named.keySet().forEach(file.kind()::checkHas);
        givenDefaults.keySet().forEach(file.kind()::checkHas);
        this.replacements = new ValueReplacements(file.kind(), values);

        givenDefaults.forEach((field, value) -> defaults.put(field, value.strip()));
        withRemainingFields(file, named, Vocabulary::headings).forEach((field, column) -> {
            if (!column.isEmpty()) {
                columns.put(field, positions(column));
            }
        });
        // In other files these headings mean other things, and a job title must not make an administrator.
        Stream.of("roles", "authority")
                .filter(field -> export && sheet.header().contains(field))
                .forEach(field -> columns.put(field, positions(field)));
    }

    /** Suggests a column for each field that seems to have one, looser matches included. */
    public static Map<String, String> suggest(ImportFile file) {
        return withRemainingFields(
                file,
                withRemainingFields(file, Map.of(), Vocabulary::headings),
                field -> file.isExport() ? List.of() : Vocabulary.hints(file.kind(), field));
    }

    /** The warnings that this choice of columns would give. */
    public static List<FileProblem> warnings(ImportFile file, Map<String, String> named) {
        return new ColumnMapping(file, named).warnings();
    }

    public void checkIsComplete() {
        String required = file.kind().requiredField();
        // Records cannot be imported again to fetch their documents later.
        for (String field : file.documents().count() > 0 ? List.of(required, "files") : List.of(required)) {
            if (!fills(field) && !(file.kind().fields().contains("members") && fills("key"))) {
                throw Refusal.invalid(
                        "file", "missing_column.field", field, headings(), Input.label(field), headerAdviceAfterText());
            }
        }
    }

    public boolean fills(String field) {
        return columns.containsKey(field) || !defaultValue(field).isEmpty();
    }

    public boolean isExport() {
        return export;
    }

    /** Whether a cell in the wrong column could widen access. */
    public boolean hasAccessColumn() {
        return FieldValues.ACCESS_FIELDS.stream().anyMatch(columns::containsKey);
    }

    /** The cell in the field's first column, unchecked, after the importer's replacements. */
    public String uncheckedCell(Sheet.Line line, String field) {
        return replacements.apply(field, originalCell(line, field));
    }

    /** The cell as the file has it, before the importer's replacements. */
    String originalCell(Sheet.Line line, String field) {
        List<Integer> found = columns.get(field);
        return found == null ? "" : text(line, found.getFirst());
    }

    String cell(Sheet.Line line, String field) {
        List<Integer> found = columns.getOrDefault(field, List.of());
        String cell = uncheckedCell(line, field);
        if (found.size() > 1 && FieldValues.ACCESS_FIELDS.contains(field)) {
            List<String> values = found.stream()
                    .map(column -> replacements.apply(field, text(line, column)))
                    .filter(value -> !value.isEmpty())
                    .distinct()
                    .toList();
            if (values.size() > 1) {
                throw Refusal.invalid(
                        field,
                        "invalid_value.twoColumns",
                        Input.label(field),
                        Input.quoted(values.get(0)),
                        Input.quoted(values.get(1)));
            }
            cell = values.isEmpty() ? "" : values.getFirst();
        }
        // A no-break space comes from text that was copied from a web page.
        cell = export ? cell : cell.replace('\u00A0', ' ');
        if (isSpreadsheetError(cell)) {
            throw Refusal.invalid(field, "invalid_value.spreadsheet", Input.label(field), Input.quoted(cell));
        }
        return cell;
    }

    boolean isSpreadsheetError(String cell) {
        return !export
                && cell.startsWith("#")
                && SPREADSHEET_ERROR.matcher(cell).matches();
    }

    /** The cell's text. In Kartotek's own CSV, the mark that stops a spreadsheet from running it as a formula is removed. */
    public String text(Sheet.Line line, int column) {
        return ownCsv ? CsvExport.unescapeFormula(line.cell(column)) : line.cell(column);
    }

    public String defaultValue(String field) {
        return defaults.getOrDefault(field, "");
    }

    public List<FileProblem> warnings() {
        Set<Integer> used = columns.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        Stream<String> unmapped = IntStream.range(0, sheet.header().size())
                .filter(column -> !used.contains(column))
                .mapToObj(sheet.header()::get)
                .filter(heading -> Vocabulary.looksLikeAccessColumn(heading)
                        || (!file.kind().changesOrganisation()
                                && Vocabulary.headings("level").contains(Vocabulary.plain(heading))))
                .map(heading -> Messages.text("import.warning.unmapped", Input.quoted(heading)));
        Stream<String> repeated = columns.entrySet().stream()
                .filter(field -> field.getValue().size() > 1 && !FieldValues.ACCESS_FIELDS.contains(field.getKey()))
                .map(field -> Messages.text(
                        "import.warning.repeated",
                        Input.quoted(sheet.header().get(field.getValue().getFirst())),
                        Input.quoted(sheet.labels().get(field.getValue().get(1)))));
        return Stream.concat(
                        sheet.warnings().stream(),
                        Stream.concat(Stream.of(headerAdvice()), Stream.concat(unmapped, repeated))
                                .filter(message -> !message.isEmpty())
                                .map(message -> new FileProblem(null, message)))
                .toList();
    }

    /** Adds columns for the fields that have none. A column that is taken fills a second field only if it has that field's own name. */
    private static Map<String, String> withRemainingFields(
            ImportFile file, Map<String, String> taken, Function<String, List<String>> headings) {
        Map<String, String> all = new LinkedHashMap<>(taken);
        List<String> header = file.sheet().header();
        List<String> plain = header.stream().map(Vocabulary::plain).toList();
        for (String field : file.fields()) {
            headings.apply(field).stream()
                    .filter(plain::contains)
                    .filter(heading -> heading.equals(Vocabulary.plain(field))
                            || all.values().stream().map(Vocabulary::plain).noneMatch(heading::equals))
                    .findFirst()
                    .ifPresent(heading -> all.putIfAbsent(field, header.get(plain.indexOf(heading))));
        }
        return all;
    }

    /** All the columns with that heading, or the one that its number picks out. */
    private List<Integer> positions(String column) {
        return Stream.of(sheet.header(), sheet.labels())
                .map(names -> IntStream.range(0, names.size())
                        .filter(at ->
                                TextFolding.comparableName(names.get(at)).equals(TextFolding.comparableName(column)))
                        .boxed()
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "file", "missing_column", Input.quoted(column), headings(), headerAdviceAfterText()));
    }

    /** Advises that the header may be missing, if no heading is a known word and one of them looks like data. Otherwise it is empty. */
    private String headerAdvice() {
        List<String> header = sheet.header();
        boolean looksLikeData = IntStream.range(0, header.size())
                .anyMatch(column -> DATA.matcher(header.get(column)).matches()
                        || sheet.lines().stream()
                                .limit(Limits.PAGE_ROWS)
                                .anyMatch(line -> line.cell(column).equals(header.get(column))));
        return looksLikeData && suggest(file).isEmpty() ? Messages.text("import.warning.noHeader") : "";
    }

    private String headerAdviceAfterText() {
        return (" " + headerAdvice()).stripTrailing();
    }

    private String headings() {
        return sheet.labels().stream().limit(60).map(Input::quoted).collect(Collectors.joining(", "));
    }
}

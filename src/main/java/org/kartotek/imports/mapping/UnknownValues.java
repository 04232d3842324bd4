package org.kartotek.imports.mapping;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.imports.sheets.FileProblem;
import org.kartotek.imports.sheets.Sheet;

/** Counts unknown values column by column, since a row is checked only as far as its first problem. */
public final class UnknownValues {
    private static final int MAX_PER_FIELD = 100;

    /** When a row is refused for one of these fields, the whole cell is the unknown value. */
    private static final Set<String> WHOLE_CELL = Set.of("date", "deadline", "email", "parent", "case");

    private final ColumnMapping mapping;
    private final Map<String, Set<String>> refused = new HashMap<>();

    public UnknownValues(ColumnMapping mapping) {
        this.mapping = mapping;
    }

    /** Notes a name that matches no party, or several. */
    public void note(String field, String text) {
        refused.computeIfAbsent(field, any -> new HashSet<>()).add(TextFolding.comparableName(text));
    }

    public void note(ImportRow row, Refusal refusal) {
        String field = Objects.toString(refusal.field(), "");
        if (WHOLE_CELL.contains(field)
                && Set.of("invalid_value", "unknown_case").contains(refusal.code())) {
            note(field, mapping.uncheckedCell(row.line(), field));
        }
    }

    /** Lists the unknown values by field, the most frequent first. */
    public List<UnknownValue> count(List<String> fields, List<ImportRow> rows) {
        return fields.stream()
                .filter(mapping::fills)
                .flatMap(field -> count(field, rows))
                .toList();
    }

    public static FileProblem warning(UnknownValue unknown) {
        return new FileProblem(
                unknown.line(),
                Messages.text(
                        "import.warning.guessed",
                        Input.label(unknown.field()),
                        Input.quoted(unknown.value()),
                        FieldValues.USUAL_VALUES.get(unknown.field()),
                        unknown.count(),
                        unknown.field()));
    }

    private Stream<UnknownValue> count(String field, List<ImportRow> rows) {
        Map<String, UnknownValue> found = new LinkedHashMap<>();
        for (ImportRow row : rows) {
            for (String text : unknownIn(row.line(), field)) {
                boolean guessed = FieldValues.USUAL_VALUES.containsKey(field) && !mapping.isSpreadsheetError(text);
                found.merge(
                        TextFolding.comparableName(text),
                        new UnknownValue(field, text, row.line().number(), 1, guessed),
                        UnknownValue::plus);
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparingLong(UnknownValue::count).reversed())
                .limit(MAX_PER_FIELD);
    }

    private List<String> unknownIn(Sheet.Line line, String field) {
        String read = mapping.uncheckedCell(line, field);
        if (mapping.isSpreadsheetError(read)) {
            return List.of(read);
        }
        if (!FieldValues.choices(field).isEmpty()) {
            String value = read.isEmpty() ? mapping.defaultValue(field) : read;
            return value.isEmpty() || FieldValues.choice(field, value).isPresent() ? List.of() : List.of(value);
        }
        Set<String> noted = refused.get(field);
        if (noted == null || read.isEmpty()) {
            return List.of();
        }
        // A value that the importer gave can be unknown too, but it is not a cell's text.
        String written = mapping.originalCell(line, field);
        return (FieldValues.LISTS.contains(field) ? ImportRow.items(written) : List.of(written))
                .stream()
                        .filter(text -> noted.contains(TextFolding.comparableName(text)))
                        .distinct()
                        .toList();
    }
}

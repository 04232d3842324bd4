package org.kartotek.imports.mapping;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kartotek.access.Keyed;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.imports.file.Vocabulary;
import org.kartotek.imports.sheets.Sheet;
import org.kartotek.records.correspondents.CorrespondentCells;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.correspondents.NewCorrespondent;

/** One row of a file, by field. */
public record ImportRow(Sheet.Line line, ColumnMapping mapping) {
    private static final Pattern ROUNDED = Pattern.compile("[0-9]([.,][0-9]+)?E\\+[0-9]{2}");

    /** The field's cell, without the default for a blank one. */
    public String cell(String field) {
        return mapping.cell(line, field);
    }

    public String value(String field) {
        String cell = cell(field);
        return cell.isEmpty() ? mapping.defaultValue(field) : cell;
    }

    public Optional<String> given(String field) {
        return Optional.of(value(field)).filter(value -> !value.isEmpty());
    }

    /** Refuses a long number that a spreadsheet has rounded, since it would be confused with nearby numbers. */
    public Optional<String> identifier(String field, int limit) {
        if (!mapping.isExport() && ROUNDED.matcher(value(field)).matches()) {
            throw Refusal.invalid(field, "invalid_value.rounded", Input.label(field), Input.quoted(value(field)));
        }
        return given(field).map(value -> Input.optional(field, value, limit));
    }

    public Optional<String> key(String field) {
        return identifier(field, Limits.NAME).map(key -> Input.key(field, TextFolding.comparableName(key)));
    }

    /** A cell of nothing but separators is refused, since reading it as empty could lift a restriction. */
    public List<String> list(String field) {
        String value = value(field);
        List<String> items = items(value);

        if (items.isEmpty() && !value.isEmpty()) {
            throw Refusal.invalid(field, "unknown_party", Input.label(field), Input.quoted(value));
        }
        return items;
    }

    /** Each role is a field of its own. */
    public List<NewCorrespondent> correspondents(List<CorrespondentRole> roles) {
        return roles.stream()
                .flatMap(role -> CorrespondentCells.read(value(role.column()), role).stream())
                .map(NewCorrespondent::of)
                .toList();
    }

    static List<String> items(String cell) {
        return Arrays.stream(cell.split("\\|", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** An unknown value is read as a blank one would be, if the field has no bearing on access. */
    public <E extends Enum<E> & Keyed> E choice(String field, E ifBlank) {
        String value = value(field);
        Optional<E> known = Keyed.find(ifBlank.getDeclaringClass(), Vocabulary.value(value));
        if (known.isEmpty() && !value.isEmpty() && !FieldValues.USUAL_VALUES.containsKey(field)) {
            throw FieldValues.notAChoice(field, value);
        }
        return known.orElse(ifBlank);
    }

    public Optional<Boolean> flag(String field) {
        return given(field).map(Vocabulary::value).map(value -> {
            if (!value.equals("true") && !value.equals("false")) {
                throw Refusal.invalid(field, "invalid_value.yesNo", Input.label(field), Input.quoted(value(field)));
            }
            return value.equals("true");
        });
    }
}

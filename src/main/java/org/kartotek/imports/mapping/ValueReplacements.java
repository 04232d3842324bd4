package org.kartotek.imports.mapping;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.imports.file.ImportKind;

/** The values that the importer has given for cell texts that mean nothing to Kartotek. */
final class ValueReplacements {
    private final Map<String, Map<String, String>> byField = new HashMap<>();

    /** Each key is {@code FIELD.CELL}. */
    ValueReplacements(ImportKind kind, Map<String, String> given) {
        given.forEach((key, value) -> {
            String[] parts = key.split("\\.", 2);
            kind.checkHas(parts[0]);
            if (parts.length == 1 || TextFolding.comparableName(parts[1]).isEmpty()) {
                throw Refusal.invalid(parts[0], "invalid_value.noCell", parts[0]);
            }
            add(parts[0], parts[1], value.replace('\u00A0', ' ').strip());
        });
    }

    private void add(String field, String cell, String value) {
        if (value.isEmpty() && !FieldValues.mayBeBlanked(field)) {
            throw Refusal.invalid(field, "invalid_value.blanked", Input.label(field), Input.quoted(cell));
        }
        if (!value.isEmpty()
                && !FieldValues.choices(field).isEmpty()
                && FieldValues.choice(field, value).isEmpty()) {
            throw FieldValues.notAChoice(field, value);
        }
        String other =
                byField.computeIfAbsent(field, any -> new HashMap<>()).put(TextFolding.comparableName(cell), value);
        if (other != null && !other.equals(value)) {
            throw Refusal.invalid(field, "invalid_value.twoValues", Input.label(field), Input.quoted(cell));
        }
    }

    /** Replaces the whole cell, or else each name in a list. */
    String apply(String field, String cell) {
        Map<String, String> values = byField.get(field);
        if (values == null) {
            return cell;
        }
        String whole = values.get(TextFolding.comparableName(cell));
        if (whole != null) {
            return whole;
        }
        List<String> items = FieldValues.LISTS.contains(field) ? ImportRow.items(cell) : List.of();
        if (items.isEmpty()) {
            return cell;
        }
        return items.stream()
                .map(item -> values.getOrDefault(TextFolding.comparableName(item), item))
                .filter(item -> !item.isEmpty())
                .collect(Collectors.joining("|"));
    }
}

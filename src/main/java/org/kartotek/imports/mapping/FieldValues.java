package org.kartotek.imports.mapping;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kartotek.access.Keyed;
import org.kartotek.access.Level;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.imports.file.Vocabulary;
import org.kartotek.records.model.RecordType;
import org.kartotek.records.model.Status;

/** What kind of value each field of an import takes. */
public final class FieldValues {
    /** Fields for which reading a cell as blank could widen access. */
    static final Set<String> ACCESS_FIELDS = Set.of("restriction", "level", "case", "active", "limited");

    /** Fields with no bearing on access, and the value that is used when a cell has an unknown one. */
    static final Map<String, Keyed> USUAL_VALUES = Map.of("status", Status.OPEN, "type", RecordType.INTERNAL);

    static final Set<String> LISTS =
            Set.of("units", "members", "restriction", "participants", "supplementaryManagers", "files");

    private enum YesOrNo implements Keyed {
        TRUE,
        FALSE
    }

    private FieldValues() {}

    /** The field's choices. A field that takes a text, a date or a name has none. */
    public static List<Keyed> choices(String field) {
        return switch (field) {
            case "status" -> List.of(Status.values());
            case "type" -> List.of(RecordType.values());
            case "level" -> List.of(Level.values());
            case "active", "limited", "inheritCaseRestriction" -> List.of(YesOrNo.values());
            default -> List.of();
        };
    }

    /** The choice that the text names, in English or Danish. */
    public static Optional<Keyed> choice(String field, String text) {
        String key = Vocabulary.value(text);
        return choices(field).stream()
                .filter(choice -> choice.key().equals(key))
                .findFirst();
    }

    /** Whether a cell with text in it may be read as blank. */
    public static boolean mayBeBlanked(String field) {
        return !ACCESS_FIELDS.contains(field) && !field.equals("inheritCaseRestriction");
    }

    static Refusal notAChoice(String field, String text) {
        return Refusal.invalid(
                field,
                "invalid_value.importChoice",
                Input.label(field),
                Input.quoted(text),
                choices(field).stream().map(Keyed::key).collect(Collectors.joining(", ")),
                choices(field).stream().map(Messages::label).collect(Collectors.joining(", ")));
    }
}

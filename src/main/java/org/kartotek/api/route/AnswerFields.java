package org.kartotek.api.route;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.common.RecordComponents;
import org.kartotek.organisation.NamedParty;

/** The fields of an answer record: its components in order, named by {@code @JsonbProperty} where they have one. */
public final class AnswerFields {
    private record Field(String name, RecordComponent component, boolean inline) {}

    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents())
                    .map(component -> new Field(
                            RecordComponents.name(component), component, component.isAnnotationPresent(Inline.class)))
                    .toList();
        }
    };

    private AnswerFields() {}

    static Map<String, @Nullable Object> values(Record answer) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Field field : FIELDS.get(answer.getClass())) {
            Object value = RecordComponents.value(field.component(), answer);
            if (!field.inline()) {
                values.put(field.name(), value);
            } else if (value != null) {
                values.putAll(values((Record) value));
            }
        }
        return values;
    }

    static List<String> columns(Class<?> type) {
        List<String> columns = new ArrayList<>();
        Map<String, String> moved = new LinkedHashMap<>();
        for (Field field : FIELDS.get(type)) {
            Column column = field.component().getAnnotation(Column.class);
            if (field.inline()) {
                columns.addAll(columns(field.component().getType()));
            } else if (column == null) {
                columns.add(field.name());
            } else if (column.omit()) {
                columns.remove(field.name());
            } else {
                moved.put(field.name(), column.after());
            }
        }
        moved.forEach((name, after) -> {
            if (!columns.contains(after)) {
                throw new IllegalArgumentException(type + " has no column " + after);
            }
            columns.add(columns.indexOf(after) + 1, name);
        });
        return columns;
    }

    /** A single value as JSON and spreadsheets spell it. */
    static String text(@Nullable Object value) {
        return switch (value) {
            case null -> "";
            case Keyed choice -> choice.key();
            case NamedParty named -> named.party().toString();
            default -> value.toString();
        };
    }
}

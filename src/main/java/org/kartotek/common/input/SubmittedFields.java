package org.kartotek.common.input;

import jakarta.json.JsonNumber;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;

/**
 * What a caller sent, behind the {@link Value}s of a command. It includes the fields that the command lacks.
 *
 * @param values a String, Boolean, List, null, the fields of an object, other JSON, or the refusal of a form field that could not be read
 * @param malformed the refusal of a body that is no JSON object
 */
record SubmittedFields(
        Map<String, @Nullable Object> values, @Nullable Refusal malformed) {
    static final SubmittedFields NONE = new SubmittedFields(new LinkedHashMap<>(), null);

    SubmittedFields with(String field, @Nullable Object value) {
        Map<String, @Nullable Object> changed = new LinkedHashMap<>(values);
        changed.put(field, value);
        return new SubmittedFields(changed, malformed);
    }

    SubmittedFields without(String field) {
        Map<String, @Nullable Object> changed = new LinkedHashMap<>(values);
        changed.remove(field);
        return new SubmittedFields(changed, malformed);
    }

    void allowOnly(Collection<String> known) {
        if (malformed != null) {
            throw malformed;
        }
        Input.allowOnly(values.keySet(), known);
    }

    @Nullable
    String text(String field) {
        Object value = read(field);
        if (value == null || value instanceof String) {
            return (String) value;
        }
        throw wrongType(field, "text");
    }

    /** As {@link #text}, and a JSON number is read as its digits. */
    @Nullable
    String textOrNumber(String field) {
        return read(field) instanceof JsonNumber number ? number.toString() : text(field);
    }

    boolean flag(String field) {
        if (read(field) instanceof Boolean flag) {
            return flag;
        }
        throw wrongType(field, "flag");
    }

    List<String> list(String field) {
        Object value = read(field);
        if (value == null) {
            return List.of();
        }
        if (value instanceof List<?> items && items.stream().allMatch(String.class::isInstance)) {
            return items.stream().map(String.class::cast).distinct().toList();
        }
        throw wrongType(field, "list");
    }

    /** The items of a list of objects, each with the fields that it was sent with. */
    List<SubmittedFields> objects(String field) {
        Object value = read(field);
        if (value == null) {
            return List.of();
        }
        if (value instanceof List<?> items && items.stream().allMatch(SubmittedFields.class::isInstance)) {
            return items.stream().map(SubmittedFields.class::cast).toList();
        }
        throw wrongType(field, "objects");
    }

    boolean hasRepeats(String field) {
        return values.get(field) instanceof List<?> items && list(field).size() < items.size();
    }

    private @Nullable Object read(String field) {
        if (values.get(field) instanceof Refusal refusal) {
            throw refusal;
        }
        return values.get(field);
    }

    private static Refusal wrongType(String field, String expected) {
        return Refusal.invalid(field, "invalid_value." + expected, field);
    }
}

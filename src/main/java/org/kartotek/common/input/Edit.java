package org.kartotek.common.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;

/**
 * The fields that a caller wants to set, unchecked. A field that is absent stays as it is, and {@code null} clears one.
 * Services read it only after the access check, so a bad value never reveals that something exists.
 */
public final class Edit {
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    private @Nullable Refusal unreadable;

    /** An edit that could not be read. It is refused where its fields would be checked. */
    public static Edit unreadable(Refusal refusal) {
        Edit edit = new Edit();
        edit.unreadable = refusal;
        return edit;
    }

    public <C extends Command<C>> C as(Class<C> type) {
        return Commands.bind(type, this);
    }

    public Edit orElse(String field, @Nullable Object value) {
        return has(field) ? this : set(field, value);
    }

    public Edit set(String field, @Nullable Object value) {
        values.put(field, value);
        return this;
    }

    public Set<String> fields() {
        return Collections.unmodifiableSet(values.keySet());
    }

    public boolean has(String field) {
        return values.containsKey(field);
    }

    public boolean hasValue(String field) {
        return values.get(field) != null;
    }

    public Edit without(String... fields) {
        Edit rest = new Edit();
        rest.unreadable = unreadable;
        rest.values.putAll(values);
        Arrays.stream(fields).forEach(rest.values::remove);
        return rest;
    }

    public void allowOnly(Collection<String> known) {
        if (unreadable != null) {
            throw unreadable;
        }
        Input.allowOnly(values.keySet(), known);
    }

    public @Nullable String text(String field) {
        Object value = read(field);
        if (value == null || value instanceof String) {
            return (String) value;
        }
        throw wrongType(field, "text");
    }

    public boolean flag(String field) {
        if (values.get(field) instanceof Boolean flag) {
            return flag;
        }
        throw wrongType(field, "flag");
    }

    public boolean flag(String field, boolean absent) {
        return has(field) ? flag(field) : absent;
    }

    public List<String> list(String field) {
        Object value = read(field);
        if (value == null) {
            return List.of();
        }
        if (value instanceof List<?> items && items.stream().allMatch(String.class::isInstance)) {
            return items.stream().map(String.class::cast).distinct().toList();
        }
        throw wrongType(field, "list");
    }

    /** A field that could not be read holds its refusal. */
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

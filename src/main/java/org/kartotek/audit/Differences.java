package org.kartotek.audit;

import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;

/** The fields that a change altered, each with its value before and after. */
public final class Differences {
    public record Difference(
            String field, @Nullable String before, @Nullable String after) {}

    // Looking the provider up is slow, and the static methods of Json do it on every call.
    private static final JsonProvider JSON = JsonProvider.provider();

    private final List<Difference> differences = new ArrayList<>();

    public Differences add(String field, @Nullable Object before, @Nullable Object after) {
        if (!Objects.equals(format(before), format(after))) {
            differences.add(new Difference(field, format(before), format(after)));
        }
        return this;
    }

    public Differences set(String field, @Nullable Object value) {
        return add(field, null, value);
    }

    public boolean has(String field) {
        return differences.stream().anyMatch(difference -> difference.field().equals(field));
    }

    public boolean isEmpty() {
        return differences.isEmpty();
    }

    String toJson() {
        JsonObjectBuilder fields = JSON.createObjectBuilder();
        for (Difference difference : differences) {
            fields.add(
                    difference.field(),
                    JSON.createArrayBuilder().add(json(difference.before())).add(json(difference.after())));
        }
        return fields.build().toString();
    }

    static List<Difference> fromJson(String json) {
        try (JsonReader reader = JSON.createReader(new StringReader(json))) {
            return reader.readObject().entrySet().stream()
                    .map(field -> new Difference(
                            field.getKey(),
                            text(field.getValue().asJsonArray().get(0)),
                            text(field.getValue().asJsonArray().get(1))))
                    .toList();
        }
    }

    private static JsonValue json(@Nullable String text) {
        return text == null ? JsonValue.NULL : JSON.createValue(text);
    }

    private static @Nullable String text(JsonValue value) {
        return value instanceof JsonString text ? text.getString() : null;
    }

    private static @Nullable String format(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.isEmpty()
                    ? null
                    : items.stream().map(item -> String.valueOf(format(item))).collect(Collectors.joining(" "));
        }
        String text = value instanceof Keyed keyed ? keyed.key() : Objects.toString(value, "");
        return text.isEmpty() ? null : text;
    }
}

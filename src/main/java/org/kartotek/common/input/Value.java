package org.kartotek.common.input;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.access.Party;
import org.kartotek.common.Refusal;

/**
 * One field of a {@link Command}: absent, null, or set. An absent field stays as it is, and null clears it. Reading a value
 * checks it, and a refusal names the field.
 *
 * @param <T> String, Boolean, LocalDate, Party, a {@link Keyed} enum, an {@link Id}, or a List of one of these or of a
 *     {@link Command}
 */
public final class Value<T> {
    private final Commands.Declaration declaration;
    private final SubmittedFields submitted;

    Value(Commands.Declaration declaration, SubmittedFields submitted) {
        this.declaration = declaration;
        this.submitted = submitted;
    }

    /** As routes, forms and the message {@code field.NAME} spell it. */
    public String name() {
        return declaration.name();
    }

    /** Whether the caller named the field, even if only to clear it. */
    public boolean isGiven() {
        return submitted.values().containsKey(name());
    }

    /** Whether the field is given, and is not null. */
    public boolean hasValue() {
        return submitted.values().get(name()) != null;
    }

    /** The value, or null if it is absent or cleared. A blank date counts as cleared. */
    @Schema // Shows T to the generator of the OpenAPI document.
    public @Nullable T orNull() {
        return hasValue() ? read() : null;
    }

    /** The value, or {@code current} if it is absent. Null clears a text or a list, and is refused for anything else. */
    public T orElse(T current) {
        return isGiven() ? readOrRefuse() : current;
    }

    /** The value, which must be there. A text is stripped, and must not be blank. A list may be empty. */
    public T required() {
        T value = readOrRefuse();
        return value instanceof String text ? cast(Input.required(name(), text, Integer.MAX_VALUE)) : value;
    }

    /** For a choice of which only some are allowed here. */
    public <E extends Keyed> E oneOf(List<E> allowed) {
        return Input.choice(name(), text(), allowed);
    }

    /** What the caller wrote, checked only for being text. For a lookup that has its own refusal. */
    public @Nullable String text() {
        return submitted.text(name());
    }

    /** As {@link #text}, for a field that may be sent as a number too. */
    public @Nullable String textOrNumber() {
        return submitted.textOrNumber(name());
    }

    /** An ISO 8601 time, or a date, which stands for the end of that day. Null if it is absent or cleared. */
    public @Nullable Instant end() {
        return Parameters.of(List.of(name()), name -> text())
                .momentOrDaysEnd(name())
                .map(moment -> moment.truncatedTo(ChronoUnit.MILLIS))
                .orElse(null);
    }

    /** As {@link #text}, for a list. Repeated items are dropped. */
    public List<String> texts() {
        return submitted.list(name());
    }

    /** Whether {@link #texts} drops an item. */
    public boolean hasRepeats() {
        return submitted.hasRepeats(name());
    }

    SubmittedFields submitted() {
        return submitted;
    }

    /** A Java value in the form in which JSON would bring it, so that both pass the same checks. */
    static @Nullable Object plain(@Nullable Object value) {
        return switch (value) {
            case null -> null;
            case Boolean flag -> flag;
            case Refusal refusal -> refusal;
            case Keyed choice -> choice.key();
            case Command<?> nested -> Commands.submitted(nested);
            case SubmittedFields nested -> nested;
            case Collection<?> items -> items.stream().map(Value::plain).toList();
            default -> value.toString();
        };
    }

    private T readOrRefuse() {
        T value = read();
        if (value == null) {
            throw Input.missing(name());
        }
        return value;
    }

    private @Nullable T read() {
        Type type = declaration.type();
        if (type instanceof ParameterizedType list) {
            Class<?> itemType = (Class<?>) list.getActualTypeArguments()[0];
            if (Command.class.isAssignableFrom(itemType)) {
                return cast(submitted.objects(name()).stream()
                        .map(item -> Commands.bind(itemType, item))
                        .toList());
            }
            return cast(texts().stream().map(item -> parse(itemType, item)).toList());
        }
        Object value = type.equals(Boolean.class) ? submitted.flag(name()) : parse((Class<?>) type, text());
        return value == null ? null : cast(value);
    }

    private @Nullable Object parse(Class<?> type, @Nullable String text) {
        if (type == String.class) {
            MaxLength limit = declaration.maxLength();
            return limit == null ? Objects.toString(text, "") : Input.optional(name(), text, limit.value());
        }
        if (type == LocalDate.class) {
            return Input.date(name(), text);
        }
        if (type.isEnum()) {
            List<Keyed> choices = Arrays.stream(type.getEnumConstants())
                    .map(Keyed.class::cast)
                    .toList();
            return Input.choice(name(), text, choices);
        }
        if (text == null) {
            return null;
        }
        if (type == Party.class) {
            return Input.party(name(), text);
        }
        try {
            return type.asSubclass(Id.class).getConstructor(String.class).newInstance(text);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @SuppressWarnings("unchecked") // The declaration holds the component's T, and parse() has followed it.
    private T cast(Object value) {
        return (T) value;
    }
}

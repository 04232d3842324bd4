package org.kartotek.common.input;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.RecordComponents;

/** Makes {@link Command} records. A field's name is its component's, or the one that {@code @JsonbProperty} gives it. */
public final class Commands {
    /** What a component declares. */
    record Declaration(String name, Type type, @Nullable MaxLength maxLength) {}

    private record Layout(Constructor<?> constructor, List<RecordComponent> components, List<Declaration> fields) {}

    private static final ClassValue<Layout> LAYOUTS = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            Class<?>[] parameters = new Class<?>[components.length];
            Arrays.fill(parameters, Value.class);
            try {
                return new Layout(
                        type.getConstructor(parameters),
                        List.of(components),
                        Arrays.stream(components).map(Commands::declaration).toList());
            } catch (NoSuchMethodException e) {
                throw new IllegalArgumentException(type + " must be public, with only Value components", e);
            }
        }
    };

    private Commands() {}

    /** For a form or a file. It takes the entries that the command has fields for. A refusal as a value is thrown when it is read. */
    public static <C extends Command<C>> C of(Class<C> type, Map<String, ? extends @Nullable Object> values) {
        Map<String, @Nullable Object> known = new LinkedHashMap<>();
        for (Declaration field : LAYOUTS.get(type).fields()) {
            if (values.containsKey(field.name())) {
                known.put(field.name(), Value.plain(values.get(field.name())));
            }
        }
        return bind(type, new SubmittedFields(known, null));
    }

    static <C> C bind(Class<C> type, SubmittedFields submitted) {
        Layout layout = LAYOUTS.get(type);
        Object[] values = layout.fields().stream()
                .map(field -> new Value<>(field, submitted))
                .toArray();
        try {
            return type.cast(layout.constructor().newInstance(values));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static <C extends Command<C>> C with(
            Command<C> command, Function<C, ? extends Value<?>> field, @Nullable Object value) {
        Value<?> old = field.apply(typeOf(command).cast(command));
        return bind(typeOf(command), old.submitted().with(old.name(), Value.plain(value)));
    }

    static <C extends Command<C>> C without(Command<C> command, Function<C, Value<?>> field) {
        Value<?> old = field.apply(typeOf(command).cast(command));
        return bind(typeOf(command), old.submitted().without(old.name()));
    }

    static SubmittedFields submitted(Command<?> command) {
        return fields(command).getFirst().submitted();
    }

    static List<Value<?>> fields(Command<?> command) {
        List<Value<?>> fields = new ArrayList<>();
        for (RecordComponent component : LAYOUTS.get(command.getClass()).components()) {
            fields.add((Value<?>) Objects.requireNonNull(RecordComponents.value(component, command)));
        }
        return fields;
    }

    @SuppressWarnings("unchecked") // A command's type argument is its own class.
    private static <C extends Command<C>> Class<C> typeOf(Command<C> command) {
        return (Class<C>) command.getClass();
    }

    private static Declaration declaration(RecordComponent component) {
        return new Declaration(
                RecordComponents.name(component),
                ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0],
                component.getAnnotation(MaxLength.class));
    }
}

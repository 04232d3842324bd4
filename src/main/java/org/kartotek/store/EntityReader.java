package org.kartotek.store;

import jakarta.persistence.Column;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills an entity from a row without the persistence context, whose tracking takes longer than the database does. */
final class EntityReader<T> {
    private interface Value {
        @Nullable
        Object read(ResultSet row, int column) throws SQLException;
    }

    private static final Map<Class<?>, EntityReader<?>> READERS = new ConcurrentHashMap<>();

    final String columns;
    private final Constructor<T> constructor;
    private final List<Field> fields;
    private final List<Value> values;

    private EntityReader(Class<T> type) {
        fields = Stream.<Class<?>>iterate(type, level -> !level.equals(Object.class), Class::getSuperclass)
                .flatMap(level -> Arrays.stream(level.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .toList();
        fields.forEach(field -> field.setAccessible(true));
        values = fields.stream().map(field -> value(field.getType())).toList();
        columns = fields.stream()
                .map(field -> Optional.ofNullable(field.getAnnotation(Column.class))
                        .map(Column::name)
                        .orElse(field.getName()))
                .collect(Collectors.joining(", "));
        try {
            constructor = type.getDeclaredConstructor();
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(e);
        }
        constructor.setAccessible(true);
    }

    static EntityReader<?> of(Class<?> type) {
        return READERS.computeIfAbsent(type, EntityReader::new);
    }

    T read(ResultSet row) throws SQLException {
        try {
            T entity = constructor.newInstance();
            for (int place = 0; place < fields.size(); place++) {
                Object value = values.get(place).read(row, place + 1);
                fields.get(place).set(entity, row.wasNull() ? null : value);
            }
            return entity;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Value value(Class<?> type) {
        if (type.isEnum()) {
            Map<String, Object> constants = new HashMap<>();
            Arrays.stream(type.getEnumConstants())
                    .forEach(constant -> constants.put(((Enum<?>) constant).name(), constant));
            return (row, column) -> Optional.ofNullable(row.getString(column))
                    .map(name -> Objects.requireNonNull(constants.get(name), name))
                    .orElse(null);
        }
        return switch (type.getSimpleName()) {
            case "long", "Long" -> ResultSet::getLong;
            case "int" -> ResultSet::getInt;
            case "boolean" -> ResultSet::getBoolean;
            case "String" -> ResultSet::getString;
            case "LocalDate" ->
                (row, column) -> Optional.ofNullable(row.getDate(column))
                        .map(java.sql.Date::toLocalDate)
                        .orElse(null);
            default -> throw new IllegalArgumentException("No column is read as " + type);
        };
    }
}

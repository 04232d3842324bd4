package org.kartotek.store;

import jakarta.persistence.Column;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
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
import org.jspecify.annotations.Nullable;

/**
 * Fills an entity from a row without EclipseLink, which takes nearly twice as long for many rows (see "Reading
 * entities" in docs/performance.md). It knows only {@code @Column} names, enums stored by name, and the types in {@link
 * #columnReader}.
 */
final class DetachedEntityReader<T> {
    private interface ColumnReader {
        @Nullable
        Object read(ResultSet row, int column) throws SQLException;
    }

    private static final Map<Class<?>, DetachedEntityReader<?>> READERS = new ConcurrentHashMap<>();

    final String columns;
    private final Constructor<T> constructor;
    private final List<Field> fields;
    private final List<ColumnReader> columnReaders;

    private DetachedEntityReader(Class<T> type) {
        EntityFields<T> entity = EntityFields.of(type);
        constructor = entity.constructor();
        fields = entity.fields();
        columnReaders =
                fields.stream().map(field -> columnReader(field.getType())).toList();
        columns = fields.stream()
                .map(field -> Optional.ofNullable(field.getAnnotation(Column.class))
                        .map(Column::name)
                        .orElse(field.getName()))
                .collect(Collectors.joining(", "));
    }

    static DetachedEntityReader<?> of(Class<?> type) {
        return READERS.computeIfAbsent(type, DetachedEntityReader::new);
    }

    T read(ResultSet row) throws SQLException {
        try {
            T entity = constructor.newInstance();
            for (int i = 0; i < fields.size(); i++) {
                Object value = columnReaders.get(i).read(row, i + 1);
                fields.get(i).set(entity, row.wasNull() ? null : value);
            }
            return entity;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static ColumnReader columnReader(Class<?> type) {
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
            case "boolean", "Boolean" -> ResultSet::getBoolean;
            case "String" -> ResultSet::getString;
            case "LocalDate" ->
                (row, column) -> Optional.ofNullable(row.getDate(column))
                        .map(java.sql.Date::toLocalDate)
                        .orElse(null);
            default -> throw new IllegalArgumentException("No column is read as " + type);
        };
    }
}

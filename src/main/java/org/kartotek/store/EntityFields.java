package org.kartotek.store;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The stored fields of an entity class, for the code that fills entities without EclipseLink. */
public record EntityFields<T>(Constructor<T> constructor, List<Field> fields) {

    public static <T> EntityFields<T> of(Class<T> type) {
        List<Field> fields = Stream.<Class<?>>iterate(type, level -> !level.equals(Object.class), Class::getSuperclass)
                .flatMap(level -> Arrays.stream(level.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .toList();
        fields.forEach(field -> field.setAccessible(true));
        try {
            Constructor<T> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return new EntityFields<>(constructor, fields);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(e);
        }
    }
}

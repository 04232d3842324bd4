package org.kartotek.access;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** An enum constant with a lower-case spelling, used in routes, files and message keys. */
public interface Keyed {
    String name();

    default String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    static <E extends Enum<E> & Keyed> Optional<E> find(Class<E> type, String key) {
        return Arrays.stream(type.getEnumConstants())
                .filter(value -> value.key().equals(key))
                .findFirst();
    }
}

package org.kartotek.secondperson;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Differences;

/** The fields of one entry in the change log. A list is logged as its items with spaces between them. */
record LoggedFields(List<Differences.Difference> all) {
    Optional<Differences.Difference> find(String field) {
        return all.stream()
                .filter(difference -> difference.field().equals(field))
                .findFirst();
    }

    boolean has(String field) {
        return find(field).isPresent();
    }

    boolean becomes(String field, String value) {
        return find(field)
                .filter(difference -> value.equals(difference.after()))
                .isPresent();
    }

    List<String> added(String field) {
        return find(field)
                .map(difference -> without(difference.after(), difference.before()))
                .orElse(List.of());
    }

    List<String> removed(String field) {
        return find(field)
                .map(difference -> without(difference.before(), difference.after()))
                .orElse(List.of());
    }

    /** The item that has come first in a list, in place of another. */
    Optional<String> newFirst(String field) {
        return find(field)
                .flatMap(difference -> items(difference.after()).stream()
                        .findFirst()
                        .filter(first -> items(difference.before()).indexOf(first) != 0));
    }

    private static List<String> without(@Nullable String list, @Nullable String others) {
        Set<String> left = new HashSet<>(items(others));
        return items(list).stream().filter(item -> !left.contains(item)).toList();
    }

    private static List<String> items(@Nullable String list) {
        return list == null ? List.of() : List.of(list.split(" ", -1));
    }
}

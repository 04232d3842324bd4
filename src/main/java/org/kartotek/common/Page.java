package org.kartotek.common;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Part of a list, with the exact total and the cursor of the next part. */
public record Page<T>(long total, List<T> items, @Nullable String next) {
    public Page {
        items = List.copyOf(items);
    }

    /** A page of a list that is in order of a unique key. The cursor is a key, so it survives changes to the list. */
    public static <T> Page<T> of(List<T> all, Function<T, String> key, Paging paging) {
        String after = paging.position();
        List<T> rest = all.stream()
                .filter(item -> after == null || key.apply(item).compareTo(after) > 0)
                .sorted(Comparator.comparing(key))
                .toList();
        List<T> items = rest.subList(0, Math.min(paging.limit(), rest.size()));
        return new Page<>(
                all.size(), items, rest.size() > items.size() ? Paging.cursor(key.apply(items.getLast())) : null);
    }
}

package org.kartotek.common.paging;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.input.Input;

/**
 * One page of a list, with the exact total and the cursor of the next page. The pages of Jakarta Data are made for its
 * repositories, while most lists here come from an index.
 */
public record Page<T>(long total, List<T> items, @Nullable String next) {
    public Page {
        items = List.copyOf(items);
    }

    /**
     * Cuts a page from a whole list, sorted by a unique key. The cursor is a key, so it survives changes to the list.
     */
    public static <T> Page<T> of(List<T> all, Function<T, String> key, Paging paging) {
        String after = paging.position();
        List<T> rest = all.stream()
                .filter(item -> after == null || key.apply(item).compareTo(after) > 0)
                .sorted(Comparator.comparing(key))
                .skip(paging.offset())
                .toList();
        return first(all.size(), rest, paging, key);
    }

    /** As {@link #of}, for a list that is in the order of its keys already. */
    public static <T> Page<T> ofSorted(List<T> all, Function<T, String> key, Paging paging) {
        String after = paging.position();
        List<T> rest = all.stream()
                .dropWhile(item -> after != null && key.apply(item).compareTo(after) <= 0)
                .skip(paging.offset())
                .limit(paging.limit() + 1L)
                .toList();
        return first(all.size(), rest, paging, key);
    }

    /**
     * Makes a page of the first items of {@code rest}. There is a next page if {@code rest} is longer than the limit.
     */
    public static <T> Page<T> first(long total, List<T> rest, Paging paging, Function<T, String> key) {
        List<T> items = rest.subList(0, Math.min(paging.limit(), rest.size()));
        return new Page<>(total, items, rest.size() > items.size() ? Paging.cursor(key.apply(items.getLast())) : null);
    }

    /** Cuts a page from a set of ids, highest first. */
    public static Page<Long> ofIds(BitSet ids, Paging paging) {
        String after = paging.position();
        long below = after == null
                ? ids.length()
                : Math.min(ids.length(), Input.id(after).orElseThrow(Paging::badCursor));
        List<Long> found = IntStream.iterate(
                        ids.previousSetBit((int) below - 1), id -> id >= 0, id -> ids.previousSetBit(id - 1))
                .skip(paging.offset())
                .limit(paging.limit() + 1L)
                .asLongStream()
                .boxed()
                .toList();
        return first(ids.cardinality(), found, paging, String::valueOf);
    }

    /** Returns this page with its items converted, all in one call. */
    public <R> Page<R> mapItems(Function<List<T>, List<R>> change) {
        return new Page<>(total, change.apply(items), next);
    }
}

package org.kartotek.common.paging;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kartotek.common.Limits;

/** A list that is read a page at a time, so that nothing has to hold all of it. */
@FunctionalInterface
public interface PagedSource<T> {
    Page<T> page(Paging paging);

    /** Pages through a list in memory, sorted by a unique key. */
    static <T> PagedSource<T> of(List<T> all, Function<T, String> key) {
        return paging -> Page.of(all, key, paging);
    }

    /** Pages through a list in memory, in the order that it has. */
    static <T> PagedSource<T> inOrder(List<T> all) {
        return paging -> Page.of(
                        IntStream.range(0, all.size()).boxed().toList(),
                        position -> Paging.sortableKey(position),
                        paging)
                .mapItems(positions -> positions.stream().map(all::get).toList());
    }

    /** Returns every item, in pages of the largest size. */
    default Stream<List<T>> batches() {
        return batchesFrom(page(Paging.first(Limits.PAGE_ROWS)));
    }

    default Stream<List<T>> batchesFrom(Page<T> first) {
        return Stream.iterate(
                        Optional.of(first),
                        Optional::isPresent,
                        page -> page.map(Page::next).map(next -> page(new Paging(Limits.PAGE_ROWS, 0, next))))
                .map(page -> page.orElseThrow().items());
    }
}

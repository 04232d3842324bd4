package org.kartotek.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Loads many entities by an indexed column, in a number of statements that does not grow with a page's rows. */
@ApplicationScoped
public class Rows {
    private static final int SMALL_BATCH = 32;
    private static final int LARGE_BATCH = 250;

    @PersistenceContext
    private EntityManager entities;

    /** Consecutive parts of a list, each small enough for one statement. */
    public static <T> Stream<List<T>> batches(List<T> all) {
        return IntStream.iterate(0, start -> start < all.size(), start -> start + LARGE_BATCH)
                .mapToObj(start -> all.subList(start, Math.min(start + LARGE_BATCH, all.size())));
    }

    /**
     * The column must have a constraint named {@code table_column}. Derby is told to use it, since it would otherwise
     * scan the table for a long list; other databases read the hint as a comment.
     */
    public <T> List<T> where(Class<T> type, String column, Collection<Long> keys) {
        String table = Objects.requireNonNull(type.getAnnotation(Table.class)).name();
        List<Long> all = List.copyOf(keys);
        // Few list lengths, filled up by repeating a key, keep the statements in the database's cache.
        int size = all.size() == 1 ? 1 : all.size() <= SMALL_BATCH ? SMALL_BATCH : LARGE_BATCH;
        String sql = "SELECT * FROM %1$s --DERBY-PROPERTIES constraint=%1$s_%2$s\n WHERE %2$s IN (%3$s)"
                .formatted(table, column, String.join(",", Collections.nCopies(size, "?")));
        List<T> found = new ArrayList<>();
        for (int start = 0; start < all.size(); start += size) {
            var query = entities.createNativeQuery(sql, type);
            for (int i = 0; i < size; i++) {
                query.setParameter(i + 1, all.get(Math.min(start + i, all.size() - 1)));
            }
            for (Object row : query.getResultList()) {
                found.add(type.cast(row));
            }
        }
        return found;
    }

    /** Read-only, so that a write which loads a whole table does not then track thousands of entities. */
    public <T> List<T> all(Class<T> type) {
        return entities.createQuery("SELECT e FROM " + type.getSimpleName() + " e", type)
                .setHint("eclipselink.read-only", true)
                .getResultList();
    }
}

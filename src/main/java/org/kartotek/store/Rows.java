package org.kartotek.store;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Table;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.LongSummaryStatistics;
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

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @Inject
    private Sql sql;

    /** From now on in this transaction, entities are loaded so that changes to them are saved. */
    public void track() {
        transaction.putResource(Rows.class, true);
    }

    /** Consecutive parts of a list, each small enough for one statement. */
    public static <T> Stream<List<T>> batches(List<T> all) {
        return IntStream.iterate(0, start -> start < all.size(), start -> start + LARGE_BATCH)
                .mapToObj(start -> all.subList(start, Math.min(start + LARGE_BATCH, all.size())));
    }

    public static Stream<List<Long>> batches(BitSet ids) {
        return batches(ids.stream().asLongStream().boxed().toList());
    }

    /**
     * The column must have a constraint named {@code table_column}. Derby is told to use it, since it would otherwise
     * scan the table for a long list; other databases read the hint as a comment.
     */
    public <T> List<T> where(Class<T> type, String column, Collection<Long> keys) {
        String table = Objects.requireNonNull(type.getAnnotation(Table.class)).name();
        List<Long> all = keys.stream().distinct().toList();
        LongSummaryStatistics range = all.stream().mapToLong(Long::longValue).summaryStatistics();
        String from =
                " FROM " + table + " --DERBY-PROPERTIES constraint=" + table + "_" + column + "\n WHERE " + column;
        if (all.size() > SMALL_BATCH && range.getMax() - range.getMin() + 1 == all.size()) {
            return select(type, from + " BETWEEN ? AND ?", List.of(range.getMin(), range.getMax()));
        }
        // Few list lengths, filled up by repeating a key, keep the statements in the database's cache.
        int size = all.size() == 1 ? 1 : all.size() <= SMALL_BATCH ? SMALL_BATCH : LARGE_BATCH;
        List<T> found = new ArrayList<>();
        for (int start = 0; start < all.size(); start += size) {
            found.addAll(select(
                    type,
                    from + " IN (?" + ",?".repeat(size - 1) + ")",
                    IntStream.range(start, start + size)
                            .mapToObj(i -> all.get(Math.min(i, all.size() - 1)))
                            .toList()));
        }
        return found;
    }

    /** Read-only, so that a write which loads a whole table does not then track thousands of entities. */
    public <T> List<T> all(Class<T> type) {
        return entities.createQuery("SELECT e FROM " + type.getSimpleName() + " e", type)
                .setHint("eclipselink.read-only", true)
                .getResultList();
    }

    private <T> List<T> select(Class<T> type, String from, List<Long> values) {
        EntityReader<?> reader = EntityReader.of(type);
        List<T> found = new ArrayList<>();
        if (transaction.getResource(Rows.class) == null) {
            sql.each("SELECT " + reader.columns + from, values, row -> found.add(type.cast(reader.read(row))));
            return found;
        }
        var query = entities.createNativeQuery("SELECT *" + from, type);
        for (int i = 0; i < values.size(); i++) {
            query.setParameter(i + 1, values.get(i));
        }
        for (Object row : query.getResultList()) {
            found.add(type.cast(row));
        }
        return found;
    }
}

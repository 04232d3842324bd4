package org.kartotek.store;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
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

/**
 * Loads many entities by an indexed column, in a number of statements that does not grow with a page's rows.
 *
 * In a write, EclipseLink loads them and saves any change to them. In a read, the faster {@link DetachedEntityReader} loads
 * them, and a change to them is not saved.
 */
@ApplicationScoped
public class EntityLoader {
    /** The part of a statement that begins with FROM, and its parameters. */
    record Selection(String from, List<Long> values) {}

    private static final int SMALL_BATCH = 32;
    private static final int LARGE_BATCH = 250;

    @PersistenceContext
    private EntityManager entities;

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @Inject
    private Sql sql;

    /** Marks this transaction as a write, so that EclipseLink loads and tracks entities from now on. */
    public void startTracking() {
        transaction.putResource(EntityLoader.class, true);
    }

    /** Splits a list into parts that are each small enough for one statement. */
    public static <T> Stream<List<T>> batches(List<T> all) {
        return IntStream.iterate(0, start -> start < all.size(), start -> start + LARGE_BATCH)
                .mapToObj(start -> all.subList(start, Math.min(start + LARGE_BATCH, all.size())));
    }

    public static Stream<List<Long>> batches(BitSet ids) {
        return batches(listOf(ids));
    }

    public static List<Long> listOf(BitSet ids) {
        return ids.stream().asLongStream().boxed().toList();
    }

    /** Loads the entities that have one of the keys in the column, which must have a constraint named {@code table_column}. */
    public <T> List<T> loadWhere(Class<T> type, String column, Collection<Long> keys) {
        boolean writing = transaction.getResource(EntityLoader.class) != null;
        List<T> found = new ArrayList<>();
        for (Selection selection : selections(type, column, keys)) {
            List<?> rows = writing ? loadTracked(type, selection) : loadDetached(type, selection);
            rows.forEach(row -> found.add(type.cast(row)));
        }
        return found;
    }

    /** Loads a whole table. The entities are read-only, so that a write does not have to track thousands of them. */
    public <T> List<T> loadTable(Class<T> type) {
        return entities.createQuery("SELECT e FROM " + type.getSimpleName() + " e", type)
                .setHint("eclipselink.read-only", true)
                .getResultList();
    }

    static List<Selection> selections(Class<?> type, String column, Collection<Long> keys) {
        String table = Objects.requireNonNull(type.getAnnotation(Table.class)).name();
        // Without this hint Derby scans the table for a long list. PostgreSQL reads the hint as a comment.
        String hint = " --DERBY-PROPERTIES constraint=" + table + "_" + column + "\n";
        String from = " FROM " + table + hint + " WHERE " + column;
        List<Long> all = keys.stream().distinct().toList();
        LongSummaryStatistics range = all.stream().mapToLong(Long::longValue).summaryStatistics();
        if (all.size() > SMALL_BATCH && range.getMax() - range.getMin() + 1 == all.size()) {
            return List.of(new Selection(from + " BETWEEN ? AND ?", List.of(range.getMin(), range.getMax())));
        }
        // A list is padded to one of three lengths by repeating a key, so that the database has few statements to
        // cache.
        int size = all.size() == 1 ? 1 : all.size() <= SMALL_BATCH ? SMALL_BATCH : LARGE_BATCH;
        List<Selection> selections = new ArrayList<>();
        for (int start = 0; start < all.size(); start += size) {
            List<Long> padded = IntStream.range(start, start + size)
                    .mapToObj(i -> all.get(Math.min(i, all.size() - 1)))
                    .toList();
            selections.add(new Selection(from + " IN (?" + ",?".repeat(size - 1) + ")", padded));
        }
        return selections;
    }

    private List<?> loadDetached(Class<?> type, Selection selection) {
        DetachedEntityReader<?> reader = DetachedEntityReader.of(type);
        List<Object> found = new ArrayList<>();
        sql.forEachRow(
                "SELECT " + reader.columns + selection.from(), selection.values(), row -> found.add(reader.read(row)));
        return found;
    }

    private List<?> loadTracked(Class<?> type, Selection selection) {
        Query query = entities.createNativeQuery("SELECT *" + selection.from(), type);
        for (int i = 0; i < selection.values().size(); i++) {
            query.setParameter(i + 1, selection.values().get(i));
        }
        return query.getResultList();
    }
}

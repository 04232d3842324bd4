package org.kartotek.audit;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.kartotek.store.Postgres;
import org.kartotek.store.Sql;

/** Numbers changes and reads in one order. A change that is rolled back may leave a gap. */
@ApplicationScoped
public class TrailNumbers {
    static final String NEXT_ON_POSTGRES = "nextval('trail_numbers')";

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @Inject
    private TrailSql sql;

    @Inject
    private Sql inTransaction;

    private final AtomicLong last = new AtomicLong();

    @PostConstruct
    void resume() {
        last.set(Math.max(
                sql.number("SELECT MAX(trail_number) FROM change_log", List.of()),
                sql.number("SELECT MAX(trail_number) FROM read_log", List.of())));
    }

    long nextOnDerby() {
        return last.incrementAndGet();
    }

    /** Keeps a number that was fetched together with the write lock. 0 stands for none. */
    void keepForWrite(long number) {
        transaction.putResource(TrailNumbers.class, number);
    }

    /** Rising numbers for the entries of the write in progress. */
    PrimitiveIterator.OfLong forWrite(int count) {
        if (!Postgres.isUsed()) {
            long first = last.getAndAdd(count) + 1;
            return LongStream.range(first, first + count).iterator();
        }
        LongStream.Builder numbers = LongStream.builder();
        int missing = count;
        if (transaction.getResource(TrailNumbers.class) instanceof Long kept && kept > 0) {
            keepForWrite(0);
            numbers.add(kept);
            missing--;
        }
        if (missing > 0) {
            inTransaction.forEachRow(
                    "SELECT " + NEXT_ON_POSTGRES + " FROM generate_series(1, ?) ORDER BY 1",
                    List.of(missing),
                    row -> numbers.add(row.getLong(1)));
        }
        return numbers.build().iterator();
    }
}

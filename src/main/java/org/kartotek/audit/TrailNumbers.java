package org.kartotek.audit;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.kartotek.store.Postgres;
import org.kartotek.store.Sql;
import org.kartotek.store.WriteLock;

/**
 * Numbers changes and reads in one order. A change that is rolled back may leave a gap. Entries are not committed in that
 * order, so whoever must miss none goes no further than {@link #settled}.
 */
@ApplicationScoped
public class TrailNumbers {
    static final String NEXT_ON_POSTGRES = "nextval('trail_numbers')";

    private static final String LAST_ON_POSTGRES =
            "SELECT CASE WHEN is_called THEN last_value ELSE 0 END FROM trail_numbers";

    /** A transaction takes this lock before it draws a number, and keeps it to its end. Nobody waits for it. */
    private static final String DRAWERS_ON_POSTGRES =
            "SELECT virtualtransaction FROM pg_locks WHERE relation = 'trail_numbers'::regclass AND mode = 'RowExclusiveLock'"
                    + " AND database = (SELECT oid FROM pg_database WHERE datname = current_database())";

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);
    private static final Duration LOOK_AGAIN = Duration.ofMillis(5);

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @Inject
    private TrailSql sql;

    @Inject
    private Sql inTransaction;

    @Inject
    private WriteLock writeLock;

    private final AtomicLong settledOnPostgres = new AtomicLong();

    // On Derby: the last number drawn, and the first of each draw whose entries may still be committed.
    private long last;
    private final NavigableSet<Long> unsettled = new TreeSet<>();

    @PostConstruct
    synchronized void resume() {
        last = Math.max(
                sql.number("SELECT MAX(trail_number) FROM change_log", List.of()),
                sql.number("SELECT MAX(trail_number) FROM read_log", List.of()));
    }

    /**
     * A number up to which every entry has been committed or given up, on all nodes. Only the caller waits for that. The
     * number itself may be drawn again after a restart, unless an entry has it.
     */
    public long settled() {
        return Postgres.isUsed() ? awaitDrawersOnPostgres() : settledOnDerby();
    }

    /** Returns the first of one or more numbers. The caller must pass it to {@link #settleOnDerby}, whatever happens. */
    synchronized long drawOnDerby(int count) {
        long first = last + 1;
        last += count;
        unsettled.add(first);
        return first;
    }

    synchronized void settleOnDerby(long first) {
        unsettled.remove(first);
    }

    /** Keeps a number that was fetched together with the write lock. 0 stands for none. */
    void keepForWrite(long number) {
        transaction.putResource(TrailNumbers.class, number);
    }

    /** Rising numbers for the entries of the write in progress. */
    PrimitiveIterator.OfLong forWrite(int count) {
        if (count > 0 && !Postgres.isUsed()) {
            long first = drawOnDerby(count);
            writeLock.beforeRelease(isCommitted -> settleOnDerby(first));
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

    private synchronized long settledOnDerby() {
        return unsettled.isEmpty() ? last : unsettled.first() - 1;
    }

    /** Behind a long write, the answer is the one from before it. */
    private long awaitDrawersOnPostgres() {
        long drawn = sql.number(LAST_ON_POSTGRES, List.of());
        Set<String> open = drawersOnPostgres();
        long giveUpAt = System.nanoTime() + LONGEST_WAIT.toNanos();
        while (!open.isEmpty() && System.nanoTime() - giveUpAt < 0) {
            LockSupport.parkNanos(LOOK_AGAIN.toNanos());
            open.retainAll(drawersOnPostgres());
        }
        return open.isEmpty() ? settledOnPostgres.accumulateAndGet(drawn, Math::max) : settledOnPostgres.get();
    }

    private Set<String> drawersOnPostgres() {
        Set<String> transactions = new HashSet<>();
        sql.forEachRow(DRAWERS_ON_POSTGRES, List.of(), row -> transactions.add(row.getString(1)));
        return transactions;
    }
}

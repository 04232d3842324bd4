package org.kartotek.audit;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.kartotek.store.Postgres;
import org.kartotek.store.Sql;
import org.kartotek.store.WriteLock;

/**
 * Tells reads and writes where the log ends. PostgreSQL is asked each time, since another node may have written. With
 * Derby this node makes every write, so the answer is kept in memory.
 */
@ApplicationScoped
public class CommittedHead {
    /** What a transaction on Derby has to tell readers when it ends. */
    private static final class Commit {
        private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
        private boolean begun;
        private @Nullable LogHead head;
    }

    /** A record that was loaded before the lock was taken, and an entry that the log had by then. */
    record Prefetched(long recordId, long after) {
        static final Prefetched NOTHING = new Prefetched(0, Long.MAX_VALUE);
    }

    /** {@code prefetchHolds} if every entry since the prefetch is about another record. */
    record Locked(LogHead head, boolean prefetchHolds) {}

    private static final String ENTRIES_ON_OTHER_RECORDS =
            "(SELECT COUNT(*) FROM (SELECT record_id FROM change_log WHERE id > ? ORDER BY id LIMIT 100) later WHERE record_id <> ?)";
    private static final String READ_LOCK = "read_lock";
    private static final int HEAD_COLUMNS = 6;

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @Inject
    private WriteLock writeLock;

    @Inject
    private Sql sql;

    @Inject
    private TrailSql outsideTransaction;

    @Inject
    private TrailNumbers trailNumbers;

    @Inject
    private DueChanges dueChanges;

    private String columns = "";
    private int lastColumn;
    private volatile @Nullable LogHead lastSeen;
    private volatile CompletableFuture<Boolean> commitInProgress = CompletableFuture.completedFuture(true);

    @PostConstruct
    void start() {
        List<String> due = dueChanges.nextDueColumns();
        columns = "last_change, last_organisation_change, last_effective_change, open_effect, made_at, hash, "
                + String.join(", ", due);
        lastColumn = HEAD_COLUMNS + due.size();
    }

    /** The head after every change that has been committed. On Derby, that includes every change that has its date. */
    LogHead read() {
        if (writeLock.isHeld()) {
            return readInTransaction();
        }
        if (Postgres.isUsed()) {
            return load();
        }
        commitInProgress.join();
        return lastSeen();
    }

    /** On PostgreSQL this may be out of date. */
    LogHead lastSeen() {
        LogHead known = lastSeen;
        return known != null ? known : loadIfUnknown();
    }

    /** Takes the write lock, and returns the head that it protects. */
    Locked lock(Prefetched prefetched) {
        transaction.putResource(READ_LOCK, null);
        if (writeLock.isHeld()) {
            return new Locked(readInTransaction(), false);
        }
        writeLock.take();
        if (Postgres.isUsed()) {
            return lockAmongNodes(prefetched);
        }
        Commit commit = new Commit();
        transaction.putResource(Commit.class, commit);
        writeLock.beforeRelease(committed -> publish(commit, committed));
        return new Locked(lastSeen(), false);
    }

    /** As {@link #lock}, but it can be given up again until the transaction begins a write. */
    LogHead lockForRead() {
        if (Postgres.isUsed()) {
            sql.update("SAVEPOINT " + READ_LOCK, List.of());
        }
        LogHead head = lock(Prefetched.NOTHING).head();
        transaction.putResource(READ_LOCK, true);
        return head;
    }

    void giveUpReadLock() {
        if (transaction.getResource(READ_LOCK) != null) {
            transaction.putResource(READ_LOCK, null);
            if (Postgres.isUsed()) {
                sql.update("ROLLBACK TO SAVEPOINT " + READ_LOCK, List.of());
            }
            writeLock.release();
        }
    }

    /** Waits until each change that has its date has been committed or given up. {@link #read} does that on Derby. */
    void awaitDatedChanges() {
        if (Postgres.isUsed() && !writeLock.isHeld()) {
            outsideTransaction.number(WriteLock.AWAIT_NODES, List.of());
        }
    }

    /** On Derby, reads wait from now until the transaction ends, unless the change alters nothing that they show. */
    void beginCommit(boolean altersReads) {
        if (transaction.getResource(Commit.class) instanceof Commit commit) {
            commit.begun = true;
            if (altersReads) {
                commitInProgress = commit.ended;
            }
        }
    }

    /** Notes that this transaction has stored a new head. */
    void moved() {
        if (transaction.getResource(Commit.class) instanceof Commit commit) {
            commit.head = readInTransaction();
        }
    }

    private synchronized void publish(Commit commit, boolean committed) {
        if (commit.begun) {
            // After a failed commit, only the database knows what was stored.
            lastSeen = committed ? commit.head : null;
        }
        commit.ended.complete(committed);
    }

    /** All of this takes one round trip, with the trail number that nearly every write needs. */
    private Locked lockAmongNodes(Prefetched prefetched) {
        List<Locked> locked = new ArrayList<>();
        String number = dueChanges.isWarmUpWrite() ? "0" : TrailNumbers.NEXT_ON_POSTGRES;
        String query = select(String.join(", ", columns, number, ENTRIES_ON_OTHER_RECORDS));
        sql.forEachRowAfter(WriteLock.AMONG_NODES, query, List.of(prefetched.after(), prefetched.recordId()), row -> {
            LogHead head = headOf(row);
            trailNumbers.keepForWrite(row.getLong(lastColumn + 1));
            locked.add(new Locked(head, row.getLong(lastColumn + 2) == head.sequence() - prefetched.after()));
        });
        lastSeen = locked.getFirst().head();
        return locked.getFirst();
    }

    private synchronized LogHead loadIfUnknown() {
        LogHead known = lastSeen;
        return known != null ? known : load();
    }

    private LogHead load() {
        List<LogHead> head = new ArrayList<>();
        outsideTransaction.forEachRow(select(columns), List.of(), row -> head.add(headOf(row)));
        lastSeen = head.getFirst();
        return head.getFirst();
    }

    private LogHead readInTransaction() {
        List<LogHead> head = new ArrayList<>();
        sql.forEachRow(select(columns), List.of(), row -> head.add(headOf(row)));
        return head.getFirst();
    }

    private static String select(String columns) {
        return "SELECT " + columns + " FROM change_head WHERE id = 1";
    }

    private LogHead headOf(ResultSet row) throws SQLException {
        Instant nextDue = Instant.MAX;
        for (int column = HEAD_COLUMNS + 1; column <= lastColumn; column++) {
            Instant due = Instant.ofEpochMilli(row.getLong(column));
            if (!row.wasNull() && due.isBefore(nextDue)) {
                nextDue = due;
            }
        }
        return new LogHead(
                row.getLong(1),
                row.getLong(2),
                row.getLong(3),
                row.getLong(4),
                Instant.ofEpochMilli(row.getLong(5)),
                row.getString(6),
                nextDue);
    }
}

package org.kartotek.audit;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.audit.effects.JobEffects;
import org.kartotek.audit.effects.ShareEndBatches;
import org.kartotek.store.Clock;
import org.kartotek.store.EntityLoader;
import org.kartotek.store.Sql;
import org.kartotek.store.WriteLock;

/**
 * Reads the change log, and holds the current transaction's position in it. A write appends through {@link #change}.
 */
@ApplicationScoped
public class ChangeLog {
    /**
     * The ids of the records and cases that were changed, and of the cases that those records were then on.
     *
     * @param endBatches the entries of {@link ShareEndBatches}, whether or not their records were wanted
     */
    public record Touched(BitSet records, BitSet cases, BitSet casesOfRecords, List<Long> endBatches) {
        private void add(long record, long onCase) {
            records.set(Math.toIntExact(record));
            (record == 0 ? cases : casesOfRecords).set(Math.toIntExact(onCase));
        }
    }

    @PersistenceContext
    private EntityManager entities;

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @Inject
    private Sql sql;

    @Inject
    private Clock clock;

    @Inject
    private WriteLock writeLock;

    @Inject
    private CommittedHead committed;

    @Inject
    private LogAppender appender;

    @Inject
    private EntityLoader entityLoader;

    @Inject
    private JobEffects effects;

    @Inject
    private ShareEndBatches endBatches;

    /** The write in progress, inside a method marked {@link Writes}. */
    public Change change() {
        return (Change)
                Objects.requireNonNull(transaction.getResource(Change.class), "Not inside a method marked @Writes");
    }

    /** The last committed change that this transaction sees. */
    public LogHead head() {
        return (LogHead) Objects.requireNonNull(
                transaction.getResource(LogHead.class), "Not inside a method marked @Reads or @Writes");
    }

    /**
     * What the wanted actions changed after one entry and up to another. From entry 0 the answer is simply every id,
     * which saves reading the whole log.
     */
    public Touched findTouched(long after, long upTo, Predicate<Action> wanted) {
        Touched touched = new Touched(new BitSet(), new BitSet(), new BitSet(), new ArrayList<>());
        if (after == 0) {
            touched.records().set(1, Math.toIntExact(lastNumber("record") + 1));
            touched.cases().set(1, Math.toIntExact(lastNumber("case") + 1));
            return touched;
        }
        Map<String, Action> actions =
                Arrays.stream(Action.values()).filter(wanted).collect(Collectors.toMap(Action::key, action -> action));
        List<Long> jobEffects = new ArrayList<>();
        sql.forEachRow(
                "SELECT action, record_id, case_id, id FROM change_log --DERBY-PROPERTIES constraint=change_log_id\n WHERE id > ? AND id <= ? AND logged_at IS NULL",
                List.of(after, upTo),
                row -> {
                    String key = row.getString(1);
                    Action action = actions.get(key);
                    if (key.equals(Action.SHARES_ENDED.key())) {
                        touched.endBatches().add(row.getLong(4));
                    } else if (action == Action.JOB_TOOK_EFFECT) {
                        jobEffects.add(row.getLong(4));
                    } else if (action != null) {
                        touched.add(row.getLong(2), row.getLong(3));
                    }
                });
        if (wanted.test(Action.SHARES_ENDED)) {
            touched.endBatches().forEach(entry -> touched.records().or(endBatches.records(endBatches.momentOf(entry))));
        }
        for (long sequence : jobEffects) {
            JobEffect effect = effects.load(sequence);
            touched.records().or(effect.records());
            touched.cases().or(effect.cases());
        }
        for (Change.Entry entry : isWriting() ? change().entries : List.<Change.Entry>of()) {
            boolean inRange = entry.sequence() > after && entry.sequence() <= upTo;
            if (inRange && entry.partOf() == null && wanted.test(entry.action())) {
                touched.add(
                        Objects.requireNonNullElse(entry.target().recordId(), 0L),
                        Objects.requireNonNullElse(entry.target().caseId(), 0L));
            }
        }
        // JDBC reads a null id as 0, which no record or case has.
        List.of(touched.records(), touched.cases(), touched.casesOfRecords()).forEach(ids -> ids.clear(0));
        return touched;
    }

    /** The job that has taken effect and whose entries are not all logged yet. There is one at most. */
    public Optional<JobEffect> openEffect() {
        long sequence = head().openEffect();
        return sequence == 0 ? Optional.empty() : Optional.of(effects.load(sequence));
    }

    /** When the next of the {@link DueChanges} is to be made, or {@link Instant#MAX}. */
    public Instant nextDue() {
        return committed.read().nextDue();
    }

    /** The date of the last entry that this transaction sees, with what fell due while a write waited for the lock. */
    public Instant lastDate() {
        return (isWriting() ? change().start : head()).at();
    }

    /** The last number of that series that a committed change has used. */
    public long lastNumber(String series) {
        return sql.queryLong("SELECT last_used FROM counter WHERE name = ?", List.of(series));
    }

    /** Runs the work when this transaction's write has been committed, with the last entry that changed the organisation. */
    public void afterCommit(LongConsumer work) {
        Change change = change();
        writeLock.beforeRelease(isCommitted -> {
            if (isCommitted) {
                work.accept(change.organisationSequence);
            }
        });
    }

    public Optional<LogEntry> entry(long sequence) {
        return Optional.ofNullable(entities.find(LogEntry.class, sequence));
    }

    public Map<Long, LogEntry> entries(Collection<Long> sequences) {
        return entityLoader.loadWhere(LogEntry.class, "id", sequences).stream()
                .collect(Collectors.toMap(LogEntry::sequence, entry -> entry));
    }

    /** The last change made by that moment, or 0. Times never fall along the log, so a binary search finds it. */
    public long sequenceAt(Instant moment) {
        // A change that is being committed may be dated before the moment. It then overtakes this read, which runs
        // again.
        if (!head().at().isAfter(moment)) {
            committed.awaitDatedChanges();
        }
        long low = 0;
        long high = head().sequence();
        while (low < high) {
            long middle = (low + high + 1) / 2;
            if (entry(middle).orElseThrow().loggedAt().isAfter(moment)) {
                high = middle - 1;
            } else {
                low = middle;
            }
        }
        return low;
    }

    /** Newest first. */
    public List<LogEntry> entriesOfRecord(long recordId) {
        return entities
                .createQuery("SELECT e FROM LogEntry e WHERE e.recordId = :id", LogEntry.class)
                .setParameter("id", recordId)
                .getResultList()
                .stream()
                .sorted(Comparator.comparingLong(LogEntry::sequence).reversed())
                .toList();
    }

    boolean isReadingOrWriting() {
        return transaction.getResource(LogHead.class) != null;
    }

    public boolean isWriting() {
        return transaction.getResource(Change.class) != null;
    }

    /**
     * Lets a read on its last attempt give up the write lock, before work that may be long. The read is then checked and
     * repeated like any other. Elsewhere this does nothing.
     */
    public void giveUpReadLock() {
        committed.giveUpReadLock();
    }

    /** Begins a read that is not repeated and never takes the write lock. Its work must allow for later commits. */
    public LogHead beginRead() {
        return begin(committed.read());
    }

    LogHead beginLockedRead() {
        return begin(committed.lockForRead());
    }

    void beginWrite(CommittedHead.Prefetched prefetched) {
        CommittedHead.Locked locked = committed.lock(prefetched);
        transaction.putResource(LogHead.class, locked.head());
        if (!locked.prefetchHolds()) {
            entities.clear();
        }
        entityLoader.startTracking();
        beginChange(head(), clock.now());
    }

    /**
     * Logs a change that fell due while this write waited for the lock, dated at its own moment. The write must not
     * have logged anything yet.
     */
    public void logDueChangeFirst(Instant moment, Runnable work) {
        Change waiting = change();
        // A change's time is rounded up by a millisecond.
        Change earlier = beginChange(waiting.start, moment.minusMillis(1));
        earlier.wasDue = true;
        work.run();
        appender.append(earlier);
        beginChange(committed.read(), waiting.at().minusMillis(1));
    }

    /** A later write in the same transaction begins afresh, so that it too moves the head. */
    void endWrite() {
        appender.append(change());
        transaction.putResource(Change.class, null);
    }

    public boolean isRolledBack() {
        return transaction.getRollbackOnly();
    }

    private LogHead begin(LogHead head) {
        // An earlier attempt may have left entities behind. Otherwise there is no need to make an entity manager yet.
        if (isReadingOrWriting()) {
            entities.clear();
        }
        transaction.putResource(LogHead.class, head);
        return head;
    }

    private Change beginChange(LogHead after, Instant now) {
        Change change = new Change(entities, sql, after, now);
        transaction.putResource(Change.class, change);
        return change;
    }
}

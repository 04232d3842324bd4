package org.kartotek.audit;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.store.Clock;
import org.kartotek.store.Rows;

/** The change log, and the current transaction's place in it. */
@ApplicationScoped
public class ChangeLog {
    /** Which record or case an entry touched. */
    public record Touch(
            Action action,
            @Nullable Long recordId,
            @Nullable Long caseId) {}

    @PersistenceContext
    private EntityManager entities;

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @Inject
    private Clock clock;

    @Inject
    private TrailNumbers trailNumbers;

    @Inject
    private Rows rows;

    /** The write in progress, inside a method marked {@link Writes}. */
    public Change change() {
        return (Change)
                Objects.requireNonNull(transaction.getResource(Change.class), "Not inside a method marked @Writes");
    }

    /** The last committed change that this transaction sees. */
    public Head head() {
        return (Head) Objects.requireNonNull(
                transaction.getResource(Head.class), "Not inside a method marked @Reads or @Writes");
    }

    public List<Touch> touched(long after, long upTo) {
        return entities
                .createQuery(
                        "SELECT e.action, e.recordId, e.caseId FROM LogEntry e WHERE e.id > :after AND e.id <= :upTo",
                        Object[].class)
                .setParameter("after", after)
                .setParameter("upTo", upTo)
                .getResultList()
                .stream()
                .map(row -> new Touch(
                        Keyed.find(Action.class, (String) row[0]).orElseThrow(), (Long) row[1], (Long) row[2]))
                .toList();
    }

    public Optional<LogEntry> entry(long sequence) {
        return Optional.ofNullable(entities.find(LogEntry.class, sequence));
    }

    public Map<Long, LogEntry> entries(Collection<Long> sequences) {
        return rows.where(LogEntry.class, "id", sequences).stream()
                .collect(Collectors.toMap(LogEntry::sequence, entry -> entry));
    }

    /** The last change made by that moment, or 0. Times never fall along the log, so it is found by halving. */
    public long sequenceAt(Instant moment) {
        long low = 0;
        long high = head().sequence();
        while (low < high) {
            long middle = (low + high + 1) / 2;
            if (entry(middle).orElseThrow().at().isAfter(moment)) {
                high = middle - 1;
            } else {
                low = middle;
            }
        }
        return low;
    }

    public List<LogEntry> madeBy(String actor, long after, long before) {
        return entities.createQuery(
                        "SELECT e FROM LogEntry e WHERE e.id > :after AND e.id < :before AND e.actor = :actor",
                        LogEntry.class)
                .setParameter("after", after)
                .setParameter("before", before)
                .setParameter("actor", actor)
                .getResultList();
    }

    public List<Long> sequencesOf(String authority, List<Action> actions) {
        return actions.stream()
                .flatMap(action -> entities
                        .createQuery(
                                "SELECT e.id FROM LogEntry e WHERE e.action = :action AND e.authority = :authority",
                                Long.class)
                        .setParameter("action", action.key())
                        .setParameter("authority", authority)
                        .getResultList()
                        .stream())
                .toList();
    }

    /** Newest first. */
    public List<LogEntry> ofRecord(long recordId) {
        return entities
                .createQuery("SELECT e FROM LogEntry e WHERE e.recordId = :id", LogEntry.class)
                .setParameter("id", recordId)
                .getResultList()
                .stream()
                .sorted(Comparator.comparingLong(LogEntry::sequence).reversed())
                .toList();
    }

    boolean isReadingOrWriting() {
        return transaction.getResource(Head.class) != null;
    }

    public boolean isWriting() {
        return transaction.getResource(Change.class) != null;
    }

    void lock() {
        entities.createNativeQuery("UPDATE write_lock SET turn = 1 - turn WHERE id = 1")
                .executeUpdate();
    }

    Head beginRead() {
        entities.clear();
        Head head = committedHead();
        transaction.putResource(Head.class, head);
        return head;
    }

    Change beginWrite() {
        lock();
        Change change = new Change(entities, trailNumbers::next, beginRead(), clock.now());
        transaction.putResource(Change.class, change);
        return change;
    }

    /** A later write in the same transaction begins afresh, so that it too moves the head. */
    void endWrite(Change change) {
        change.finish();
        transaction.putResource(Change.class, null);
    }

    public boolean isRolledBack() {
        return transaction.getRollbackOnly();
    }

    Head committedHead() {
        Object[] row = (Object[]) entities.createNativeQuery(
                        "SELECT last_change, last_organisation_change, made_at, hash FROM change_head WHERE id = 1")
                .getSingleResult();
        return new Head((Long) row[0], (Long) row[1], Instant.ofEpochMilli((Long) row[2]), (String) row[3]);
    }
}

package org.kartotek.audit;

import jakarta.persistence.EntityManager;
import java.lang.reflect.Method;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.store.Sql;

/**
 * The write in progress. It holds the write lock, so the numbers that it hands out are in commit order. Its entries and
 * counters stay in memory until {@link LogAppender} stores them.
 */
public final class Change {
    /** The actor of a change that no user made. No username can be spelled like this. */
    public static final String INSTALLATION = "(installation)";

    /** The actor of a record that a mailbox has filed. */
    public static final String MAILBOX = "(mailbox)";

    /** An entry that has no date or hash yet. {@code partOf} is the job that has already made the change. */
    public record Entry(
            long sequence,
            String actor,
            Action action,
            LogTarget target,
            String details,
            @Nullable JobEffect partOf) {
        public List<Differences.Difference> differences() {
            return Differences.fromJson(details);
        }
    }

    /** Is fired when a write has done its work, and before that is stored. An observer can still refuse it. */
    public record Made(Change change, Method method, List<@Nullable Object> arguments) {}

    /** The last number handed out in one series, and whether the series has a row. */
    record Counter(long lastUsed, boolean stored) {}

    final LogHead start;
    final List<Entry> entries = new ArrayList<>();
    final Map<String, Counter> counters = new TreeMap<>();
    long organisationSequence;
    long effectiveSequence;
    long openEffect;

    /** Whether the head must be stored and read again even if nothing is logged. */
    boolean wasDue;

    private final EntityManager entities;
    private final Sql sql;
    private final Instant at;

    Change(EntityManager entities, Sql sql, LogHead head, Instant now) {
        this.entities = entities;
        this.sql = sql;
        start = head;
        organisationSequence = head.organisationSequence();
        effectiveSequence = head.effectiveSequence();
        openEffect = head.openEffect();
        // Rounded up, and later than the change before, so that a moment names one state even if the clock is set back.
        at = (now.isAfter(head.at()) ? now : head.at()).plusMillis(1);
    }

    /** When the write got the lock. This is the time for its rows. Its log entries are dated when it commits. */
    public Instant at() {
        return at;
    }

    /**
     * The date for the entries of a change that commits now. Once something else has fallen due, reads wait for this
     * write, so the change can keep its place before that.
     */
    Instant dateAtCommit(Instant now) {
        Instant roundedUp = now.plusMillis(1);
        Instant date = roundedUp.isBefore(start.nextDue())
                ? roundedUp
                : start.nextDue().minusMillis(1);
        return date.isAfter(at) ? date : at;
    }

    /** Appends an entry and returns its number, which dates the facts that the change begins and ends. */
    public long log(String actor, Action action, LogTarget target, Differences differences) {
        effectiveSequence = sequence() + 1;
        entries.add(new Entry(effectiveSequence, actor, action, target, differences.toJson(), null));
        if (action.changesOrganisation()) {
            organisationSequence = effectiveSequence;
        }
        return effectiveSequence;
    }

    /** Appends an entry about one record or case that a job has already changed. It is dated as the job's effect. */
    public void logPartOf(JobEffect effect, Action action, LogTarget target, Differences differences) {
        entries.add(new Entry(sequence() + 1, effect.actor(), action, target, differences.toJson(), effect));
    }

    /** Appends an entry about one of the things that an earlier entry has changed. It is dated as that one. */
    public void logPartOf(LogEntry whole, Action action, LogTarget target, Differences differences) {
        logPartOf(
                new JobEffect(whole.sequence(), 0, whole.at(), whole.actor(), new BitSet(), new BitSet()),
                action,
                target,
                differences);
    }

    /** Appends an entry that alters nothing that a read shows, so that no read waits for it or runs again. */
    public void logWithoutEffect(Action action, Differences differences) {
        entries.add(
                new Entry(sequence() + 1, INSTALLATION, action, LogTarget.authority(null), differences.toJson(), null));
    }

    /** Names the entry with which a job takes effect, or 0 once all its entries are logged. */
    public void setOpenEffect(long sequence) {
        openEffect = sequence;
    }

    /** The next number of a series, from 1. A change that is rolled back leaves no gap. */
    public long nextNumber(String series) {
        Counter last = counters.computeIfAbsent(series, this::loadCounter);
        counters.put(series, new Counter(last.lastUsed() + 1, last.stored()));
        return last.lastUsed() + 1;
    }

    /** What it has logged so far. */
    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** Writes what is pending and detaches all entities, so that a long change takes linear time and little memory. */
    public void flush() {
        entities.flush();
        entities.clear();
    }

    /** The number of the last entry. */
    public long sequence() {
        return start.sequence() + entries.size();
    }

    private Counter loadCounter(String series) {
        List<Counter> found = new ArrayList<>();
        sql.forEachRow(
                "SELECT last_used FROM counter WHERE name = ?",
                List.of(series),
                row -> found.add(new Counter(row.getLong(1), true)));
        return found.isEmpty() ? new Counter(0, false) : found.getFirst();
    }
}

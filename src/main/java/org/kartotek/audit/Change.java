package org.kartotek.audit;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.kartotek.audit.effects.JobEffect;

/** The write in progress. It holds the write lock, so the numbers that it hands out are in commit order. */
public final class Change {
    /** The actor of a change that no user made. No username can be spelled like this. */
    public static final String INSTALLATION = "(installation)";

    private final EntityManager entities;
    private final LongSupplier trailNumbers;
    private final Instant at;
    private final Map<String, Counter> counters = new HashMap<>();
    private final LogHead start;
    private LogHead head;

    Change(EntityManager entities, LongSupplier trailNumbers, LogHead head, Instant now) {
        this.trailNumbers = trailNumbers;
        this.entities = entities;
        this.start = head;
        this.head = head;
        // Rounded up, and later than the change before, so that a moment names one state even if the clock is set back.
        this.at = (now.isAfter(head.at()) ? now : head.at()).plusMillis(1);
    }

    public Instant at() {
        return at;
    }

    LogHead head() {
        return head;
    }

    /** Appends an entry and returns its number, which dates the facts that the change begins and ends. */
    public long log(String actor, Action action, LogTarget target, Differences differences) {
        LogEntry entry = new LogEntry(head, trailNumbers.getAsLong(), at, actor, action, target, differences);
        entities.persist(entry);
        head = new LogHead(
                entry.sequence(),
                action.changesOrganisation() ? entry.sequence() : head.organisationSequence(),
                entry.sequence(),
                head.openEffect(),
                at,
                entry.hash());
        return entry.sequence();
    }

    /** Appends an entry about one record or case that a job has already changed. It is dated as the job's effect. */
    public void logPartOf(JobEffect effect, Action action, LogTarget target, Differences differences) {
        LogEntry entry =
                new LogEntry(head, trailNumbers.getAsLong(), effect.at(), effect.actor(), action, target, differences);
        entry.setLoggedAt(at);
        entities.persist(entry);
        head = new LogHead(
                entry.sequence(),
                head.organisationSequence(),
                head.effectiveSequence(),
                head.openEffect(),
                at,
                entry.hash());
    }

    /** Names the entry with which a job takes effect, or 0 once all its entries are logged. */
    public void setOpenEffect(long sequence) {
        head = head.withOpenEffect(sequence);
    }

    /** The next number of a series, from 1. A change that is rolled back leaves no gap. */
    public long nextNumber(String series) {
        return counters.computeIfAbsent(series, name -> {
                    Counter counter =
                            Objects.requireNonNullElseGet(entities.find(Counter.class, name), () -> new Counter(name));
                    // finish() writes the counter, so that its readers wait only for the commit.
                    entities.detach(counter);
                    return counter;
                })
                .next();
    }

    /** Writes what is pending and detaches all entities, so that a long change takes linear time and little memory. */
    public void flush() {
        entities.flush();
        entities.clear();
    }

    /** The head row is written last, so that readers wait for it only during the commit. */
    void finish() {
        counters.values().forEach(entities::merge);
        entities.flush();
        if (!head.equals(start)) {
            entities.createNativeQuery(
                            "UPDATE change_head SET last_change = ?, last_organisation_change = ?, made_at = ?, hash = ?, last_effective_change = ?, open_effect = ? WHERE id = 1")
                    .setParameter(1, head.sequence())
                    .setParameter(2, head.organisationSequence())
                    .setParameter(3, at.toEpochMilli())
                    .setParameter(4, head.hash())
                    .setParameter(5, head.effectiveSequence())
                    .setParameter(6, head.openEffect())
                    .executeUpdate();
        }
    }
}

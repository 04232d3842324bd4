package org.kartotek.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.store.Clock;
import org.kartotek.store.Sql;
import org.kartotek.store.WriteLock;

/** The last step of a write: it dates the entries, chains and stores them, and moves the head of the log. */
@ApplicationScoped
public class LogAppender {
    private static final String INSERT_ENTRY =
            "INSERT INTO change_log (" + HashChain.COLUMNS + ", hash, logged_at) VALUES (?" + ", ?".repeat(11) + ")";
    private static final String MOVE_HEAD =
            "UPDATE change_head SET last_change = ?, last_organisation_change = ?, last_effective_change = ?, open_effect = ?, made_at = ?, hash = ? WHERE id = 1";

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Sql sql;

    @Inject
    private Clock clock;

    @Inject
    private TrailNumbers trailNumbers;

    @Inject
    private CommittedHead committed;

    @Inject
    private WriteLock writeLock;

    void append(Change change) {
        entities.flush();
        List<Sql.Update> updates = new ArrayList<>();
        change.counters.forEach((series, counter) -> updates.add(new Sql.Update(
                counter.stored()
                        ? "UPDATE counter SET last_used = ? WHERE name = ?"
                        : "INSERT INTO counter (last_used, name) VALUES (?, ?)",
                List.of(counter.lastUsed(), series))));
        if (change.entries.isEmpty() && change.openEffect == change.start.openEffect() && !change.wasDue) {
            sql.updateAll(updates);
            return;
        }
        PrimitiveIterator.OfLong numbers = trailNumbers.forWrite(change.entries.size());
        // Reads must wait before the date is taken, or one could be answered after that date without the change.
        committed.beginCommit(change.effectiveSequence != change.start.effectiveSequence());
        Instant date = change.entries.isEmpty() ? change.start.at() : change.dateAtCommit(clock.now());
        String hash = change.start.hash();
        for (Change.Entry entry : change.entries) {
            @Nullable Object[] hashed = hashedValues(entry, numbers.nextLong(), date);
            hash = HashChain.hashOf(hash, hashed);
            List<@Nullable Object> values = new ArrayList<>();
            Collections.addAll(values, hashed);
            values.add(hash);
            values.add(entry.partOf() == null ? null : date.toEpochMilli());
            updates.add(new Sql.Update(INSERT_ENTRY, values));
        }
        updates.add(new Sql.Update(
                MOVE_HEAD,
                List.of(
                        change.sequence(),
                        change.organisationSequence,
                        change.effectiveSequence,
                        change.openEffect,
                        date.toEpochMilli(),
                        hash)));
        sql.updateAll(updates);
        committed.moved();
        writeLock.beforeRelease(isCommitted -> awaitClock(date));
    }

    /** A date is rounded up, so a very quick commit could be seen before it. A clock that was set back is not waited for. */
    private static void awaitClock(Instant date) {
        Duration early = Duration.between(Instant.now(), date);
        if (early.isPositive() && early.toMillis() == 0) {
            LockSupport.parkNanos(early.toNanos());
        }
    }

    /** In the order of {@link HashChain#COLUMNS}. */
    private static @Nullable Object[] hashedValues(Change.Entry entry, long trailNumber, Instant date) {
        JobEffect job = entry.partOf();
        LogTarget target = entry.target();
        return new @Nullable Object[] {
            entry.sequence(),
            trailNumber,
            (job == null ? date : job.at()).toEpochMilli(),
            entry.actor(),
            entry.action().key(),
            target.authority(),
            target.recordId(),
            target.caseId(),
            target.subject(),
            entry.details()
        };
    }
}

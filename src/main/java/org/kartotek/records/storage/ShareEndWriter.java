package org.kartotek.records.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogEntry;
import org.kartotek.audit.LogTarget;
import org.kartotek.records.events.ShareWithdrawn;
import org.kartotek.store.Sql;

/** Stores when shares are to end, and ends them. The caller has checked access and input. */
@ApplicationScoped
public class ShareEndWriter {
    /** A recipient is warned this long before the end, or half-way through a share that is less than twice as long. */
    public static final Duration WARNING = Duration.ofDays(3);

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ChangeLog log;

    @Inject
    private Sql sql;

    @Inject
    private Event<ShareWithdrawn> withdrawnShares;

    public void changeEnd(String actor, StoredRecord record, StoredGrant share, @Nullable Instant until) {
        if (Objects.equals(until, share.until())) {
            return;
        }
        long sequence = log.change()
                .log(
                        actor,
                        Action.SHARE_END_CHANGED,
                        target(record, share),
                        about(share).add("until", share.until(), until));
        unschedule(share);
        entities.persist(share.changeEnd(until, sequence));
        schedule(share);
    }

    /** Ends the share with an entry of its own. */
    public void end(StoredRecord record, StoredGrant share) {
        share.expire(log.change().log(Change.INSTALLATION, Action.SHARE_ENDED, target(record, share), ended(share)));
        unschedule(share);
        withdrawnShares.fire(new ShareWithdrawn(
                record.id(), share.origin().id(), share.grant().reason(), Change.INSTALLATION));
    }

    /** Gives a share that ended in a batch its own entry, which is dated as the batch's and changes nothing. */
    public void logEndInBatch(LogEntry batch, StoredRecord record, StoredGrant share) {
        share.expire(batch.sequence());
        log.change().logPartOf(batch, Action.SHARE_ENDED, target(record, share), ended(share));
    }

    public void logWarning(StoredRecord record, StoredGrant share) {
        log.change()
                .log(
                        Change.INSTALLATION,
                        Action.SHARE_END_ANNOUNCED,
                        target(record, share),
                        about(share).set("until", share.until()));
    }

    void schedule(StoredGrant share) {
        Instant until = share.until();
        if (until == null) {
            return;
        }
        long end = until.toEpochMilli();
        long halfWay = (log.change().at().toEpochMilli() + end) / 2;
        long warnAt = Math.max(halfWay, end - WARNING.toMillis());
        sql.updateAll(List.of(
                new Sql.Update(
                        "INSERT INTO share_end (ends_at, grant_id, record_id, reason, warn_at) VALUES (?, ?, ?, ?, ?)",
                        List.of(
                                end,
                                share.origin().id(),
                                share.recordId(),
                                share.grant().reason().name(),
                                warnAt)),
                new Sql.Update(
                        "UPDATE change_head SET next_share_end = ? WHERE id = 1 AND (next_share_end IS NULL OR next_share_end > ?)",
                        List.of(end, end))));
    }

    /** The head may go on naming the share's moment. Nothing is then found to end at it. */
    void unschedule(StoredGrant share) {
        Instant until = share.until();
        if (until != null) {
            sql.update(
                    "DELETE FROM share_end WHERE ends_at = ? AND grant_id = ?",
                    List.of(until.toEpochMilli(), share.origin().id()));
        }
    }

    static LogTarget target(StoredRecord record, StoredGrant share) {
        return record.target().about(share.grant().party());
    }

    static Differences about(StoredGrant share) {
        return new Differences()
                .set("share", share.origin().id())
                .set("channel", share.grant().reason());
    }

    private static Differences ended(StoredGrant share) {
        return about(share).add("right", share.grant().right(), Right.NONE);
    }
}

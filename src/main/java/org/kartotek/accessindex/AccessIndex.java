package org.kartotek.accessindex;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IORunnable;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.ChangeLog;
import org.kartotek.history.AccessHistoryRepository;

/**
 * The index of every fact on which access to a record has ever depended. It can answer for any position in the change
 * log, so a past moment costs what the present does.
 */
@ApplicationScoped
public class AccessIndex extends SpanIndex {
    @Inject
    private ChangeLog log;

    @Inject
    private AccessHistoryRepository histories;

    private volatile @Nullable AccessSnapshot latest;

    /** Access as it was after that change. Call this inside a read; the snapshot can be used after the read ends. */
    public AccessSnapshot at(long sequence) {
        return at(caughtUpStore(), sequence);
    }

    public AccessSnapshot now() {
        return at(log.head().sequence());
    }

    /** Access as of the last indexed change. Unlike {@link #now}, this does not catch up, so a write can call it. */
    AccessSnapshot lastIndexed() {
        SpanStore store = content().store();
        return at(store, store.checkpoint.position().sequence());
    }

    private AccessSnapshot at(SpanStore store, long sequence) {
        AccessSnapshot cached = latest;
        boolean follows = cached != null && cached.store.equals(store) && cached.sequence <= sequence;
        AccessSnapshot snapshot = cached != null && follows
                ? cached.advancedTo(Math.toIntExact(sequence))
                : new AccessSnapshot(store, Math.toIntExact(sequence));
        if (sequence == store.checkpoint.position().sequence()) {
            latest = snapshot;
        }
        return snapshot;
    }

    @Override
    protected String name() {
        // The folder has this name in stored data.
        return "states";
    }

    @Override
    protected List<IORunnable> steps(SpanStore.Update update, long after, long upTo) {
        SpanWriter writer = new SpanWriter(update);
        ChangeLog.Touched touched = log.findTouched(after, upTo, action -> true);
        List<IORunnable> steps = new ArrayList<>();
        steps.addAll(inBatches(touched.records(), ids -> histories.load(ids).forEach(history -> {
            writer.putRecord(history.id(), history.authority(), history.states());
            writer.putGrants(history.id(), history.createdAt(), history.grants());
        })));
        steps.addAll(inBatches(touched.cases(), ids -> histories
                .loadCases(ids)
                .forEach(history -> writer.putCase(history.id(), history.authority(), history.restrictions()))));
        return steps;
    }
}

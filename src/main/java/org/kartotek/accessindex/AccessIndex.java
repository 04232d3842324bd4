package org.kartotek.accessindex;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.IORunnable;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.effects.ShareEndBatches;
import org.kartotek.history.AccessHistory;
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

    @Inject
    private UnindexedChanges changes;

    @Inject
    private ShareEndBatches endBatches;

    private volatile @Nullable AccessSnapshot latest;
    private final Map<Long, PreparedEnds> comingEnds = new ConcurrentHashMap<>();

    /** Access as it was after that change. Call this inside a read; the snapshot can be used after the read ends. */
    public AccessSnapshot at(long sequence) {
        SpanStore store = caughtUpStore();
        long present = log.head().effectiveSequence();
        return sequence < present ? new AccessSnapshot(store, Math.toIntExact(sequence)) : present(store, present);
    }

    public AccessSnapshot now() {
        return at(log.head().sequence());
    }

    /** Access as of the last indexed change. Unlike {@link #now}, this does not catch up, so a write can call it. */
    public AccessSnapshot lastIndexed() {
        SpanStore store = content().store();
        return present(store, store.checkpoint.position().sequence());
    }

    /** Requests share the latest snapshot, and what it has worked out. */
    private AccessSnapshot present(SpanStore store, long sequence) {
        AccessSnapshot cached = latest;
        AccessSnapshot snapshot = cached != null && cached.store.equals(store) && cached.sequence <= sequence
                ? cached.advancedTo(Math.toIntExact(sequence))
                : new AccessSnapshot(store, Math.toIntExact(sequence));
        latest = snapshot;
        return snapshot;
    }

    @Override
    public String name() {
        // The folder has this name in stored data.
        return "states";
    }

    @Override
    protected List<IORunnable> steps(SavedSpans content, SpanStore.Update update, long upTo) {
        List<IORunnable> steps = new ArrayList<>();
        ChangeLog.Touched touched = changes.toRead(
                content,
                upTo,
                action -> action != Action.SHARES_ENDED && action != Action.SHARE_END_ANNOUNCED,
                (done, effect) -> done.spans()
                        .forEach(
                                spans -> steps.add(() -> spans.putInto(update, effect, done.records(), done.cases()))));
        for (long entry : touched.endBatches()) {
            long moment = endBatches.momentOf(entry);
            PreparedEnds prepared = comingEnds.get(moment);
            if (prepared != null && prepared.store.equals(content.store())) {
                touched.records()
                        .or(log.findTouched(prepared.sequence, upTo, Action::changesOneShare)
                                .records());
                steps.add(() -> prepared.endWith(Math.toIntExact(entry), update, touched.records()));
            } else {
                touched.records().or(endBatches.records(moment));
            }
        }
        steps.addAll(inBatches(touched.records(), ids -> putRecords(ids, update)));
        steps.addAll(inBatches(touched.cases(), ids -> putCases(ids, update)));
        return steps;
    }

    @Override
    public void prepare(JobBatch batch) {
        SavedSpans content = content();
        Preparation preparation = content.preparation();
        PreparedSpans spans = new PreparedSpans(content.store());
        putRecords(batch.records(), spans);
        putCases(batch.cases(), spans);
        preparation.add(batch, spans);
    }

    /** The short steps that get ready for the batches of shares which end in the period. Call this inside a read. */
    public List<IORunnable> stepsBeforeEnds(Instant after, Instant upTo) {
        List<IORunnable> steps = new ArrayList<>();
        for (long moment : endBatches.comingBetween(after, upTo)) {
            if (!comingEnds.containsKey(moment)) {
                PreparedEnds prepared = new PreparedEnds(caughtUpStore(), Instant.ofEpochMilli(moment));
                steps.addAll(inBatches(
                        endBatches.records(moment),
                        ids -> histories
                                .load(ids)
                                .forEach(
                                        history -> prepared.add(history.id(), history.createdAt(), history.grants()))));
                steps.add(() -> {
                    prepared.findPlaces();
                    comingEnds.put(moment, prepared);
                });
            }
        }
        return steps;
    }

    public void forgetEndsBefore(Instant moment) {
        comingEnds.keySet().removeIf(end -> end < moment.toEpochMilli());
    }

    private void putRecords(List<Long> ids, SpanSink sink) {
        SpanWriter writer = new SpanWriter(sink);
        for (AccessHistory history : histories.load(ids)) {
            writer.putRecord(history.id(), history.authority(), history.states());
            writer.putGrants(history.id(), history.createdAt(), history.grants());
        }
    }

    private void putCases(List<Long> ids, SpanSink sink) {
        SpanWriter writer = new SpanWriter(sink);
        histories
                .loadCases(ids)
                .forEach(history -> writer.putCase(history.id(), history.authority(), history.restrictions()));
    }
}

package org.kartotek.search.rows;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.util.IORunnable;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordRows;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.search.lucene.LuceneIndex;
import org.kartotek.search.lucene.LuceneStore;

/**
 * A copy of the rows of each record and case. Unlike the other indexes it catches up only in the background, so no
 * request waits for it. Instead, it gives no copy of anything that the change log has named since.
 */
@ApplicationScoped
public class RowIndex extends LuceneIndex {

    /** What the entries after one position in the log and up to another have changed. The sets are shared. */
    private record Outdated(long after, long upTo, BitSet records, BitSet cases) {}

    @Inject
    private ChangeLog log;

    @Inject
    private RecordRepository repository;

    private volatile Outdated lastOutdated = new Outdated(0, 0, new BitSet(), new BitSet());
    private volatile @Nullable RowLookup lastLookup;

    @Override
    public String name() {
        return "rows";
    }

    /** Those of the records that have a copy which still holds. Call this inside a read. */
    List<RecordRows> records(Collection<Long> ids) {
        return find(ids, Outdated::records, RowDocuments::recordKey, RowDocuments::readRecord);
    }

    /** As {@link #records}. */
    List<StoredCase> cases(Collection<Long> ids) {
        return find(ids, Outdated::cases, RowDocuments::caseKey, RowDocuments::readCase);
    }

    @Override
    protected String format() {
        return RowDocuments.FORMAT;
    }

    @Override
    protected List<IORunnable> steps(LuceneStore store, long upTo) {
        Outdated outdated = findOutdated(store.position().sequence(), upTo);
        List<IORunnable> steps = new ArrayList<>(inBatches(outdated.records(), ids -> {
            for (RecordRows rows : repository.rows(ids)) {
                store.put(List.of(RowDocuments.of(rows)));
            }
        }));
        steps.addAll(inBatches(outdated.cases(), ids -> {
            for (StoredCase stored : repository.cases(ids).values()) {
                store.put(List.of(RowDocuments.of(stored)));
            }
        }));
        return steps;
    }

    private <T> List<T> find(
            Collection<Long> ids,
            Function<Outdated, BitSet> kind,
            LongUnaryOperator keyOf,
            RowLookup.Decoder<T> decoder) {
        if (ids.isEmpty() || !isCheckedAgainstLog() || log.isWriting()) {
            return List.of();
        }
        LuceneStore store = content();
        // The position is taken before the searcher, which is then at least as new. A copy that is newer than this
        // read means that a commit has overtaken the read, which is then run again.
        long position = store.position().sequence();
        if (position == 0) {
            return List.of();
        }
        BitSet outdated = kind.apply(outdatedSince(position));
        long[] keys = ids.stream()
                .mapToLong(Long::longValue)
                .filter(id -> !outdated.get(Math.toIntExact(id)))
                .map(keyOf)
                .toArray();
        try {
            return store.search(searcher -> lookupFor(searcher).find(keys, decoder));
        } catch (IOException | AlreadyClosedException replacedOrDamaged) {
            // The database has the same rows, and the next catch-up mends the index.
            return List.of();
        }
    }

    /** It may name too many. Requests share the answer, so each entry of the log is read about once. */
    private Outdated outdatedSince(long position) {
        long head = log.head().effectiveSequence();
        Outdated known = lastOutdated;
        if (known.after() != position) {
            known = new Outdated(position, position, new BitSet(), new BitSet());
        }
        if (known.upTo() < head) {
            Outdated more = findOutdated(known.upTo(), head);
            more.records().or(known.records());
            more.cases().or(known.cases());
            known = new Outdated(position, head, more.records(), more.cases());
            lastOutdated = known;
        }
        return known;
    }

    private Outdated findOutdated(long after, long upTo) {
        // A copy has the ends of its shares, so a batch of them leaves it good.
        ChangeLog.Touched touched = log.findTouched(after, upTo, action -> action != Action.SHARES_ENDED);
        // A case's row says whether it has ever held a record.
        touched.cases().or(touched.casesOfRecords());
        return new Outdated(after, upTo, touched.records(), touched.cases());
    }

    private RowLookup lookupFor(IndexSearcher searcher) throws IOException {
        RowLookup lookup = lastLookup;
        if (lookup == null || !lookup.isFor(searcher)) {
            lookup = new RowLookup(searcher);
            lastLookup = lookup;
        }
        return lookup;
    }
}

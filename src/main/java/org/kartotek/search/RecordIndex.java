package org.kartotek.search;

import org.apache.lucene.util.IORunnable;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.search.IndexSearcher;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.ChangeLog;
import org.kartotek.records.model.Status;

/** The word index of records. Their files are in the {@link FileIndex}. */
@ApplicationScoped
public class RecordIndex extends WordIndex {
    private record Completed(IndexSearcher searcher, BitSet ids) {}

    @Inject
    private ChangeLog log;

    @Inject
    private IndexSource source;

    private volatile @Nullable Completed completed;

    @Override
    protected String name() {
        return "lists";
    }

    /** The completed records. Every list page counts them, so the set is cached, and must not be changed. */
    BitSet completed() {
        return search(searcher -> {
            Completed cached = completed;
            if (cached == null || !cached.searcher().equals(searcher)) {
                cached = new Completed(
                        searcher,
                        HitMapper.matching(searcher, IndexFields.termQuery(IndexFields.STATUS, Status.CLOSED.key())));
                completed = cached;
            }
            return cached.ids();
        });
    }

    @Override
    List<IORunnable> steps(LuceneStore store, long after, long upTo) {
        BitSet touched = log.findTouched(after, upTo, action -> action.showsInLists() && !FileIndex.follows(action))
                .records();
        return inBatches(touched, ids -> {
            for (IndexSource.RecordEntry record : source.records(ids)) {
                store.put(LuceneDocuments.of(record));
            }
        });
    }
}

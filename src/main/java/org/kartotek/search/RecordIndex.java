package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.IORunnable;
import org.jspecify.annotations.Nullable;
import org.kartotek.accessindex.JobBatch;
import org.kartotek.accessindex.UnindexedChanges;
import org.kartotek.records.model.JobDiscarded;
import org.kartotek.records.model.Status;
import org.kartotek.search.lucene.HitMapper;
import org.kartotek.search.lucene.IndexFields;
import org.kartotek.search.lucene.LuceneStore;

/** The word index of records. Their files are in the {@link FileIndex}. */
@ApplicationScoped
public class RecordIndex extends WordIndex {
    private record Completed(IndexSearcher searcher, BitSet ids) {}

    @Inject
    private UnindexedChanges changes;

    @Inject
    private IndexSource source;

    private volatile @Nullable Completed completed;

    @Override
    public String name() {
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
    protected List<IORunnable> steps(LuceneStore store, long upTo) {
        BitSet touched = changes.toRead(store, upTo, action -> action.showsInLists() && !FileIndex.follows(action))
                .records();
        return inBatches(touched, ids -> put(store, ids));
    }

    /** No list holds a new record before the access index does. Of other records a job changes only the access. */
    @Override
    public void prepare(JobBatch batch) throws IOException {
        LuceneStore store = content();
        put(store, batch.newRecords());
        store.refresh();
        store.preparation().add(batch, batch.records(), List.of());
    }

    @Override
    public void removePrepared(JobDiscarded job) throws IOException {
        content().deleteAll(job.newRecords());
    }

    private void put(LuceneStore store, List<Long> ids) throws IOException {
        for (IndexSource.RecordEntry record : source.records(ids)) {
            store.put(LuceneDocuments.of(record));
        }
    }
}

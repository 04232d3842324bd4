package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.search.IndexSearcher;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.records.model.Status;
import org.kartotek.store.EntityLoader;

/** The word index of records. */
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
    void apply(LuceneStore store, long after, long upTo) throws IOException {
        BitSet touched = log.findTouched(after, upTo, Action::showsInLists).records();
        for (List<Long> batch : EntityLoader.batches(touched).toList()) {
            for (IndexSource.RecordEntry record : source.records(batch)) {
                store.put(LuceneDocuments.of(record));
            }
        }
    }
}

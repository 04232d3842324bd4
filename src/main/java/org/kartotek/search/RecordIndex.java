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
import org.kartotek.store.Rows;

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

    /** Every list page counts these, so they are kept until a record changes. The set must not be changed. */
    BitSet completed() {
        return search(searcher -> {
            Completed known = completed;
            if (known == null || !known.searcher().equals(searcher)) {
                known = new Completed(
                        searcher,
                        HitMapper.matching(searcher, IndexFields.is(IndexFields.STATUS, Status.CLOSED.key())));
                completed = known;
            }
            return known.ids();
        });
    }

    @Override
    void apply(LuceneStore into, long after, long upTo) throws IOException {
        for (List<Long> batch : Rows.batches(
                        log.touched(after, upTo, Action::showsInLists).records())
                .toList()) {
            for (IndexSource.RecordEntry record : source.records(batch)) {
                into.put(LuceneDocuments.of(record));
            }
        }
    }
}

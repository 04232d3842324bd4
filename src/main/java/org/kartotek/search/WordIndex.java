package org.kartotek.search;

import java.util.BitSet;
import org.apache.lucene.search.Query;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.search.lucene.HitMapper;
import org.kartotek.search.lucene.LuceneIndex;
import org.kartotek.search.lucene.LuceneStore;

/**
 * A Lucene index of the present content of records, files, conversations or cases. It finds and sorts, and does not decide access to
 * records.
 */
abstract class WordIndex extends LuceneIndex {

    /** Raise this when documents change shape. */
    static final String FORMAT = "6";

    <T> T search(LuceneStore.Search<T> search) {
        return runOrRebuild(() -> caughtUp().search(search));
    }

    BitSet matching(Query query) {
        return search(searcher -> HitMapper.matching(searcher, query));
    }

    Page<Long> sorted(BitSet ids, SortOrder order, Paging paging) {
        return search(searcher -> IdSorter.sorted(searcher, ids, order, paging));
    }

    @Override
    protected String format() {
        return FORMAT;
    }
}

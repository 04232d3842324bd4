package org.kartotek.search;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.search.TopFieldDocs;
import org.kartotek.common.Page;
import org.kartotek.common.Paging;

/** Finds one page of ids, and counts every match. */
final class Hits {
    private Hits() {}

    static Page<Long> find(IndexSearcher searcher, Query query, Order order, Paging paging) throws IOException {
        int documents = searcher.getIndexReader().maxDoc();
        FieldDoc after = order.after(paging, documents - 1);
        int offset = Math.min(paging.offset(), documents);
        // One more than is wanted tells whether there is a next page.
        TopFieldDocs found = searcher.search(
                query,
                new TopFieldCollectorManager(order.sort(), offset + paging.limit() + 1, after, Integer.MAX_VALUE));
        List<ScoreDoc> page = Arrays.stream(found.scoreDocs)
                .skip(offset)
                .limit(paging.limit())
                .toList();
        boolean more = found.scoreDocs.length > offset + paging.limit();
        return new Page<>(
                found.totalHits.value(),
                page.stream().map(Order::id).toList(),
                more ? order.cursorAfter(page.getLast()) : null);
    }
}

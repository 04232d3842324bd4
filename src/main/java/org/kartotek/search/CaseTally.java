package org.kartotek.search;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;

/** For each case, how many of the matching records are on it, and the id of one of them. */
final class CaseTally extends SimpleCollector {
    private static final class Count {
        private final long oneRecord;
        private long records;

        Count(long oneRecord) {
            this.oneRecord = oneRecord;
        }
    }

    private final Map<Long, Count> counts = new HashMap<>();
    private NumericDocValues onCase = DocValues.emptyNumeric();
    private NumericDocValues ids = DocValues.emptyNumeric();

    static CaseTally of(IndexSearcher searcher, Query records) throws IOException {
        // The searcher has no executor, so it asks for one collector.
        CaseTally tally = new CaseTally();
        return searcher.search(records, new CollectorManager<CaseTally, CaseTally>() {
            @Override
            public CaseTally newCollector() {
                return tally;
            }

            @Override
            public CaseTally reduce(Collection<CaseTally> collectors) {
                return tally;
            }
        });
    }

    long[] cases() {
        return counts.keySet().stream().mapToLong(Long::longValue).toArray();
    }

    long records(long caseId) {
        return Optional.ofNullable(counts.get(caseId))
                .map(count -> count.records)
                .orElse(0L);
    }

    Optional<Long> oneRecord(long caseId) {
        return Optional.ofNullable(counts.get(caseId)).map(count -> count.oneRecord);
    }

    @Override
    protected void doSetNextReader(LeafReaderContext segment) throws IOException {
        onCase = DocValues.getNumeric(segment.reader(), Fields.ON_CASE);
        ids = DocValues.getNumeric(segment.reader(), Fields.ID);
    }

    @Override
    public void collect(int document) throws IOException {
        if (onCase.advanceExact(document) && ids.advanceExact(document)) {
            long id = ids.longValue();
            counts.computeIfAbsent(onCase.longValue(), key -> new Count(id)).records++;
        }
    }

    @Override
    public ScoreMode scoreMode() {
        return ScoreMode.COMPLETE_NO_SCORES;
    }
}

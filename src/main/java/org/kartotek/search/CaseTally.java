package org.kartotek.search;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;

/** For each case, how many of the matching records are on it, and the id of one of them. */
final class CaseTally extends OnePass {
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
        return run(searcher, records, new CaseTally());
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
}

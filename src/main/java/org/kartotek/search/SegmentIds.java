package org.kartotek.search;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;

/**
 * The record or case id of each document in a Lucene segment. Only deletions change a segment, so the ids are read
 * once.
 */
final class SegmentIds {
    /** Documents are handled in runs of this many, one for each bit of a long. */
    static final int RUN = 64;

    private static final int WIDEST_RUN_IN_WORDS = 16;
    private static final Map<IndexReader.CacheKey, SegmentIds> CACHE = Collections.synchronizedMap(new WeakHashMap<>());

    final int[] byDocument;
    final int highest;
    private final int[] lowestOfRun;
    private final int[] highestOfRun;

    private SegmentIds(LeafReader segment) throws IOException {
        byDocument = new int[segment.maxDoc()];
        lowestOfRun = new int[Math.ceilDiv(byDocument.length, RUN)];
        highestOfRun = new int[lowestOfRun.length];
        Arrays.fill(lowestOfRun, Integer.MAX_VALUE);
        NumericDocValues values = DocValues.getNumeric(segment, IndexFields.ID);
        while (values.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            int id = Math.toIntExact(values.longValue());
            int run = values.docID() / RUN;
            byDocument[values.docID()] = id;
            lowestOfRun[run] = Math.min(lowestOfRun[run], id);
            highestOfRun[run] = Math.max(highestOfRun[run], id);
        }
        highest = Arrays.stream(highestOfRun).max().orElse(0);
    }

    static SegmentIds of(LeafReader segment) throws IOException {
        IndexReader.CacheKey key = segment.getCoreCacheHelper().getKey();
        SegmentIds ids = CACHE.get(key);
        if (ids == null) {
            ids = new SegmentIds(segment);
            CACHE.put(key, ids);
        }
        return ids;
    }

    /**
     * A bit for each document of the run whose id is wanted. Ids mostly lie in order, so a run can often be ruled out
     * by its lowest and highest id alone.
     */
    long wantedInRun(long[] wanted, int run) {
        int first = lowestOfRun[run] >> 6;
        int last = Math.min(highestOfRun[run] >> 6, wanted.length - 1);
        long any = last - first > WIDEST_RUN_IN_WORDS ? 1 : 0;
        for (int word = first; any == 0 && word <= last; word++) {
            any = wanted[word];
        }
        long found = 0;
        int end = any == 0 ? 0 : Math.min(byDocument.length, (run + 1) * RUN);
        for (int document = run * RUN; document < end; document++) {
            int id = byDocument[document];
            found |= (id >> 6 < wanted.length ? wanted[id >> 6] >>> id & 1 : 0) << document;
        }
        return found;
    }
}

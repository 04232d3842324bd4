package org.kartotek.search.lucene;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/**
 * The record or case id of each document in a Lucene segment, and the ranks of its sort keys. Only deletions change a
 * segment, so they are read once.
 *
 * <p>Documents mostly lie in the order of their ids. A run is a stretch of documents whose ids rise within one 64-bit
 * word of a set of ids. One instruction turns a run's bits for documents into bits for ids, or back.
 */
public final class SegmentIds {

    /**
     * The rank of each document's sort key among the segment's keys, or -1 if it has none. With the lowest and highest
     * in each run, a sort can pass over most runs.
     */
    public static final class SortKeys {
        public final int[] byDocument;
        public final int[] lowestInRun;
        public final int[] highestInRun;

        private SortKeys(int documents, int runs) {
            byDocument = new int[documents];
            lowestInRun = new int[runs];
            highestInRun = new int[runs];
            Stream.of(byDocument, lowestInRun, highestInRun).forEach(keys -> Arrays.fill(keys, -1));
        }
    }

    private static final Map<IndexReader.CacheKey, SegmentIds> CACHE = Collections.synchronizedMap(new WeakHashMap<>());

    public final int[] byDocument;
    public final int highest;

    private final Map<String, SortKeys> keysByField = new HashMap<>();

    // For each run: its first document, the word that holds its ids, and their bits in that word.
    private int[] firstDocuments = new int[0];
    private int[] words = new int[0];
    private long[] masks = new long[0];
    private int runs;

    private SegmentIds(LeafReader segment) throws IOException {
        byDocument = new int[segment.maxDoc()];
        NumericDocValues values = DocValues.getNumeric(segment, IndexFields.ID);
        while (values.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            int document = values.docID();
            int id = Math.toIntExact(values.longValue());
            byDocument[document] = id;
            // A document that only holds passages has no id, and ends the run.
            int previous = document == 0 ? 0 : byDocument[document - 1];
            if (previous == 0 || id <= previous || id >> 6 != previous >> 6) {
                beginRun(document, id >> 6);
            }
            masks[runs - 1] |= 1L << id;
        }
        highest = Arrays.stream(byDocument).max().orElse(0);
        for (FieldInfo field : segment.getFieldInfos()) {
            if (field.getDocValuesType() == DocValuesType.SORTED) {
                keysByField.put(field.name, readKeys(segment, field.name));
            }
        }
    }

    public static SegmentIds of(LeafReader segment) throws IOException {
        IndexReader.CacheKey key = segment.getCoreCacheHelper().getKey();
        SegmentIds ids = CACHE.get(key);
        if (ids == null) {
            ids = new SegmentIds(segment);
            CACHE.put(key, ids);
        }
        return ids;
    }

    /** Is null if no document has a key in that field. */
    public @Nullable SortKeys sortKeys(String field) {
        return keysByField.get(field);
    }

    public int runs() {
        return runs;
    }

    public int firstDocument(int run) {
        return firstDocuments[run];
    }

    /** A bit for each document of the run whose id is wanted. */
    public long wantedInRun(long[] wanted, int run) {
        long ids = words[run] < wanted.length ? wanted[words[run]] : 0;
        return ids == 0 ? 0 : Long.compress(ids, masks[run]);
    }

    /** Sets the id of each of the documents. Their array must have a word to spare at its end. */
    void addIds(long[] documents, long[] ids) {
        for (int run = 0; run < runs; run++) {
            int first = firstDocuments[run];
            // The second word is shifted twice, since Java takes a shift by 64 for one by 0.
            long bits = documents[first >> 6] >>> first | documents[(first >> 6) + 1] << 1 << ~first;
            ids[words[run]] |= Long.expand(bits, masks[run]);
        }
    }

    private SortKeys readKeys(LeafReader segment, String field) throws IOException {
        SortKeys keys = new SortKeys(segment.maxDoc(), runs);
        SortedDocValues values = DocValues.getSorted(segment, field);
        int run = 0;
        while (values.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            while (run + 1 < runs && firstDocuments[run + 1] <= values.docID()) {
                run++;
            }
            int key = values.ordValue();
            keys.byDocument[values.docID()] = key;
            keys.lowestInRun[run] = keys.lowestInRun[run] < 0 ? key : Math.min(keys.lowestInRun[run], key);
            keys.highestInRun[run] = Math.max(keys.highestInRun[run], key);
        }
        return keys;
    }

    private void beginRun(int document, int word) {
        runs++;
        firstDocuments = ArrayUtil.grow(firstDocuments, runs);
        words = ArrayUtil.grow(words, runs);
        masks = ArrayUtil.grow(masks, runs);
        firstDocuments[runs - 1] = document;
        words[runs - 1] = word;
    }
}

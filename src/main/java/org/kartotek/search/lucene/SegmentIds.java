package org.kartotek.search.lucene;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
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

    private static final Map<IndexReader.CacheKey, SegmentIds> CACHE = Collections.synchronizedMap(new WeakHashMap<>());

    public final int[] byDocument;
    final int highest;

    private final Map<String, int[]> keysByField = new HashMap<>();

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

    /** For each document, the rank of its key among the segment's keys, or -1. It is null if no document has one. */
    public int @Nullable [] sortKeys(String field) {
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

    private static int[] readKeys(LeafReader segment, String field) throws IOException {
        int[] keys = new int[segment.maxDoc()];
        Arrays.fill(keys, -1);
        SortedDocValues values = DocValues.getSorted(segment, field);
        while (values.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            keys[values.docID()] = values.ordValue();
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

package org.kartotek.contacts;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdSetIterator;

/** Numbers the contacts from 0 across all segments, so that a bit set can count the distinct ones among many documents. */
final class ContactOrdinals {

    private final Map<Long, Integer> ordinals = new HashMap<>();
    private final Map<IndexReader.CacheKey, int[]> bySegment = new WeakHashMap<>();

    /** The ordinal of each document's contact. Only deletions change a segment, so it is read once. */
    synchronized int[] of(LeafReader segment) throws IOException {
        IndexReader.CacheKey key = segment.getCoreCacheHelper().getKey();
        int[] byDocument = bySegment.get(key);
        if (byDocument == null) {
            byDocument = new int[segment.maxDoc()];
            NumericDocValues numbers = DocValues.getNumeric(segment, ContactDocuments.CONTACT_NUMBER);
            while (numbers.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                byDocument[numbers.docID()] = ordinals.computeIfAbsent(numbers.longValue(), number -> ordinals.size());
            }
            bySegment.put(key, byDocument);
        }
        return byDocument;
    }

    /** Is -1 for a contact that no segment read so far has. */
    synchronized int find(long number) {
        return ordinals.getOrDefault(number, -1);
    }
}

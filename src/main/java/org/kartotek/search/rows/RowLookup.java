package org.kartotek.search.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.kartotek.search.lucene.SegmentIds;

/** Finds the documents of one searcher by their keys, through an array. Seeking each key's term would take most of a list's time. */
final class RowLookup {

    interface Decoder<T> {
        T read(BytesRef bytes) throws IOException;
    }

    private static final int ABSENT = -1;

    private final IndexSearcher searcher;
    private final int[] documentByKey;

    RowLookup(IndexSearcher searcher) throws IOException {
        this.searcher = searcher;
        int highest = 0;
        for (LeafReaderContext segment : searcher.getLeafContexts()) {
            highest = Math.max(highest, SegmentIds.of(segment.reader()).highest);
        }
        documentByKey = new int[highest + 1];
        Arrays.fill(documentByKey, ABSENT);
        for (LeafReaderContext segment : searcher.getLeafContexts()) {
            int[] keys = SegmentIds.of(segment.reader()).byDocument;
            Bits live = segment.reader().getLiveDocs();
            for (int document = 0; document < keys.length; document++) {
                if (live == null || live.get(document)) {
                    documentByKey[keys[document]] = segment.docBase + document;
                }
            }
        }
    }

    boolean isFor(IndexSearcher other) {
        return searcher.equals(other);
    }

    /** In no order, and without the keys that have no document. No key may come twice. */
    <T> List<T> find(long[] keys, Decoder<T> decoder) throws IOException {
        int[] documents = new int[keys.length];
        Arrays.setAll(documents, i -> keys[i] < documentByKey.length ? documentByKey[(int) keys[i]] : ABSENT);
        // A segment's values can only be read forwards.
        Arrays.sort(documents);
        List<LeafReaderContext> segments = searcher.getLeafContexts();
        List<T> found = new ArrayList<>();
        BinaryDocValues values = DocValues.emptyBinary();
        int start = 0;
        int end = 0;
        for (int document : documents) {
            if (document >= end) {
                LeafReaderContext segment = segments.get(ReaderUtil.subIndex(document, segments));
                values = DocValues.getBinary(segment.reader(), RowDocuments.BYTES);
                start = segment.docBase;
                end = start + segment.reader().maxDoc();
            }
            if (document != ABSENT && values.advanceExact(document - start)) {
                found.add(decoder.read(values.binaryValue()));
            }
        }
        return found;
    }
}

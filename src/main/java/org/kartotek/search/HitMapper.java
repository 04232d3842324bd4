package org.kartotek.search;

import java.io.IOException;
import java.util.BitSet;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;

/** Turns the documents that a Lucene query matches into a set of ids. */
final class HitMapper {
    private static final int WINDOW = 4_096;

    private HitMapper() {}

    static BitSet matching(IndexSearcher searcher, Query query) throws IOException {
        Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
        int highest = 0;
        for (LeafReaderContext segment : searcher.getLeafContexts()) {
            highest = Math.max(highest, SegmentIds.of(segment.reader()).highest);
        }
        long[] found = new long[highest / Long.SIZE + 1];
        for (LeafReaderContext segment : searcher.getLeafContexts()) {
            Scorer scorer = weight.scorer(segment);
            if (scorer != null) {
                collect(segment.reader(), scorer.iterator(), found);
            }
        }
        return BitSet.valueOf(found);
    }

    /** Lucene hands over a window of matches as bits much faster than one at a time. */
    private static void collect(LeafReader segment, DocIdSetIterator documents, long[] found) throws IOException {
        int[] ids = SegmentIds.of(segment).byDocument;
        Bits live = segment.getLiveDocs();
        FixedBitSet window = new FixedBitSet(WINDOW);
        for (int start = documents.nextDoc(); start != DocIdSetIterator.NO_MORE_DOCS; start = documents.docID()) {
            documents.intoBitSet(start + WINDOW, window, start);
            if (live != null) {
                live.applyMask(window, start);
            }
            long[] words = window.getBits();
            for (int word = 0; word < words.length; word++) {
                for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                    int id = ids[start + word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
                    found[id >> 6] |= 1L << id;
                }
            }
            window.clear();
        }
    }
}

package org.kartotek.search.lucene;

import java.io.IOException;
import java.util.Arrays;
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

/** Turns the documents that Lucene queries match into a set of ids. */
public final class HitMapper {

    private long[] found = new long[0];

    public static BitSet matching(IndexSearcher searcher, Query query) throws IOException {
        return new HitMapper().add(searcher, query).ids();
    }

    public HitMapper add(IndexSearcher searcher, Query query) throws IOException {
        Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
        int highest = 0;
        for (LeafReaderContext segment : searcher.getLeafContexts()) {
            highest = Math.max(highest, SegmentIds.of(segment.reader()).highest);
        }
        if (highest / Long.SIZE >= found.length) {
            found = Arrays.copyOf(found, highest / Long.SIZE + 1);
        }
        for (LeafReaderContext segment : searcher.getLeafContexts()) {
            Scorer scorer = weight.scorer(segment);
            if (scorer != null) {
                collect(segment.reader(), scorer.iterator());
            }
        }
        return this;
    }

    public BitSet ids() {
        return BitSet.valueOf(found);
    }

    /** A few matches are taken one by one. Lucene hands over many much faster as bits. */
    private void collect(LeafReader segment, DocIdSetIterator documents) throws IOException {
        SegmentIds ids = SegmentIds.of(segment);
        Bits live = segment.getLiveDocs();
        if (documents.cost() < ids.runs()) {
            while (documents.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                if (live == null || live.get(documents.docID())) {
                    int id = ids.byDocument[documents.docID()];
                    found[id >> 6] |= 1L << id;
                }
            }
            return;
        }
        long[] words = new long[FixedBitSet.bits2words(segment.maxDoc()) + 1];
        FixedBitSet matches = new FixedBitSet(words, segment.maxDoc());
        matches.or(documents);
        if (live != null) {
            live.applyMask(matches, 0);
        }
        ids.addIds(words, found);
    }
}

package org.kartotek.search.lucene;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.kartotek.search.words.Lookup;

/** Turns the documents that Lucene queries match into a set of ids. */
public final class HitMapper {

    private long[] found = new long[0];

    public static BitSet matching(IndexSearcher searcher, Query query) throws IOException {
        return new HitMapper().add(searcher, query).ids();
    }

    public HitMapper add(IndexSearcher searcher, Query query) throws IOException {
        Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
        makeRoom(searcher);
        for (LeafReaderContext segment : searcher.getLeafContexts()) {
            Scorer scorer = weight.scorer(segment);
            if (scorer != null) {
                DocIdSetIterator documents = scorer.iterator();
                FixedBitSet matches = emptyFor(segment.reader());
                matches.or(documents);
                collect(segment.reader(), matches, documents.cost());
            }
        }
        return this;
    }

    /** Adds what any of the lookups finds. */
    public HitMapper add(IndexSearcher searcher, Collection<Lookup> lookups, Scope scope) throws IOException {
        makeRoom(searcher);
        for (LeafReaderContext segment : searcher.getLeafContexts()) {
            SegmentMatcher matcher = new SegmentMatcher(searcher, segment, scope);
            FixedBitSet matches = matcher.match(lookups);
            if (matches != null) {
                collect(segment.reader(), matches, matcher.cost());
            }
        }
        return this;
    }

    public BitSet ids() {
        return BitSet.valueOf(found);
    }

    /** It has the word to spare that {@link SegmentIds#addIds} needs. */
    static FixedBitSet emptyFor(LeafReader segment) {
        return new FixedBitSet(new long[FixedBitSet.bits2words(segment.maxDoc()) + 1], segment.maxDoc());
    }

    private void makeRoom(IndexSearcher searcher) throws IOException {
        int highest = 0;
        for (LeafReaderContext segment : searcher.getLeafContexts()) {
            highest = Math.max(highest, SegmentIds.of(segment.reader()).highest);
        }
        if (highest / Long.SIZE >= found.length) {
            found = Arrays.copyOf(found, highest / Long.SIZE + 1);
        }
    }

    /** A few matches are taken one by one, and many much faster as bits. */
    private void collect(LeafReader segment, FixedBitSet matches, long mostMatches) throws IOException {
        SegmentIds ids = SegmentIds.of(segment);
        Bits live = segment.getLiveDocs();
        if (mostMatches < ids.runs()) {
            DocIdSetIterator documents = new BitSetIterator(matches, mostMatches);
            while (documents.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                if (live == null || live.get(documents.docID())) {
                    int id = ids.byDocument[documents.docID()];
                    found[id >> 6] |= 1L << id;
                }
            }
            return;
        }
        if (live != null) {
            live.applyMask(matches, 0);
        }
        ids.addIds(matches.getBits(), found);
    }
}

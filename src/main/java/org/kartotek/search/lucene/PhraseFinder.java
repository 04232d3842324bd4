package org.kartotek.search.lucene;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.kartotek.search.words.Lookup;

/**
 * Finds a phrase in chosen documents of a segment, with the passage in which it begins. Lucene's query for a phrase
 * whose last word is only a beginning would open the postings of all words that begin so at once.
 */
final class PhraseFinder {
    interface Visitor {
        void found(int document, int passage);
    }

    private final SegmentTerms terms;
    private final String field;
    private final FixedBitSet documents;
    private @Nullable PostingsEnum reused;
    /** Where the phrase may end: the document in the high half, and the position in the low half. */
    private long[] ends = new long[0];

    private int count;

    PhraseFinder(SegmentTerms terms, String field, FixedBitSet documents) {
        this.terms = terms;
        this.field = field;
        this.documents = documents;
    }

    /** It begins with the last word, and keeps the places that have each earlier word before them. */
    void find(Lookup.Phrase phrase, Visitor visitor) throws IOException {
        List<String> words = phrase.words();
        count = 0;
        if (phrase.lastIsBeginning()) {
            terms.forEachBeginning(field, words.getLast(), this::addEnds);
        } else {
            terms.forEachOf(field, List.of(new BytesRef(words.getLast())), this::addEnds);
        }
        Arrays.sort(ends, 0, count);
        for (int at = words.size() - 2; at >= 0 && count > 0; at--) {
            int distance = words.size() - 1 - at;
            Visitor ofThisWord = at == 0 ? visitor : (document, passage) -> {};
            int before = count;
            count = 0;
            terms.forEachOf(
                    field, List.of(new BytesRef(words.get(at))), word -> keepEnds(word, distance, before, ofThisWord));
        }
    }

    private void addEnds(TermsEnum word) throws IOException {
        PostingsEnum places = open(word);
        for (int document = places.nextDoc(); document != DocIdSetIterator.NO_MORE_DOCS; ) {
            int wanted = documents.nextSetBit(document);
            if (wanted == document) {
                ends = ArrayUtil.grow(ends, count + places.freq());
                for (int left = places.freq(); left > 0; left--) {
                    ends[count++] = (long) document << Integer.SIZE | places.nextPosition();
                }
                document = places.nextDoc();
            } else {
                document = places.advance(wanted);
            }
        }
    }

    private void keepEnds(TermsEnum word, int distance, int before, Visitor visitor) throws IOException {
        PostingsEnum places = open(word);
        int left = 0;
        int position = -1;
        for (int at = 0; at < before; at++) {
            int document = (int) (ends[at] >> Integer.SIZE);
            int wanted = (int) ends[at] - distance;
            if (places.docID() < document) {
                left = places.advance(document) == DocIdSetIterator.NO_MORE_DOCS ? 0 : places.freq();
                position = -1;
            }
            if (places.docID() == document && wanted >= 0) {
                for (; position < wanted && left > 0; left--) {
                    position = places.nextPosition();
                }
                if (position == wanted) {
                    ends[count++] = ends[at];
                    visitor.found(document, places.startOffset());
                }
            }
        }
    }

    private PostingsEnum open(TermsEnum word) throws IOException {
        PostingsEnum places = word.postings(reused, PostingsEnum.OFFSETS);
        reused = places;
        return places;
    }
}

package org.kartotek.search.lucene;

import java.io.IOException;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.kartotek.search.words.Lookup;

/** Finds the stored {@link Passages} that hold a word, from the index alone. It does not check access to records. */
public final class PassageFinder {
    /** A record's own document, or that of one of its files or conversations. */
    private static final class Candidate {
        final int document;
        final long record;
        final long rank;
        final int passages;
        /** The number of the first passage with a word, or {@link #passages} while none has been found. */
        int first;

        Candidate(int document, long record, long rank, int passages) {
            this.document = document;
            this.record = record;
            this.rank = rank;
            this.passages = passages;
            this.first = passages;
        }
    }

    private final LeafReaderContext segment;
    private final SegmentTerms terms;
    private final FixedBitSet documents;
    private final SortedMap<Integer, Candidate> candidates = new TreeMap<>();
    private @Nullable PostingsEnum reused;

    private PassageFinder(LeafReaderContext segment) {
        this.segment = segment;
        this.terms = new SegmentTerms(segment.reader());
        this.documents = new FixedBitSet(segment.reader().maxDoc());
    }

    /** For each of the records that has one, the first passage with a wanted word, in the document of lowest rank. */
    public static Map<Long, Passages.Passage> firstWithWord(
            IndexSearcher searcher, List<Long> records, Collection<Lookup> wanted, Scope scope) throws IOException {
        if (records.isEmpty()) {
            return Map.of();
        }
        BitSet ids = new BitSet();
        records.forEach(id -> ids.set(Math.toIntExact(id)));
        long[] words = ids.toLongArray();
        Map<Long, Candidate> best = new HashMap<>();
        for (LeafReaderContext segment : searcher.getLeafContexts()) {
            PassageFinder finder = new PassageFinder(segment);
            finder.findCandidates(words, scope);
            for (Lookup lookup : finder.candidates.isEmpty() ? List.<Lookup>of() : wanted) {
                finder.find(lookup);
            }
            finder.candidates.values().stream()
                    .filter(found -> found.first < found.passages)
                    .forEach(found -> best.merge(found.record, found, (a, b) -> a.rank < b.rank ? a : b));
        }
        StoredFields stored = searcher.storedFields();
        Map<Long, Passages.Passage> passages = new HashMap<>();
        for (Candidate found : best.values()) {
            passages.put(found.record, Passages.read(stored, found.document, found.first));
        }
        return passages;
    }

    private void findCandidates(long[] records, Scope scope) throws IOException {
        LeafReader reader = segment.reader();
        SegmentIds ids = SegmentIds.of(reader);
        Bits live = reader.getLiveDocs();
        NumericDocValues ranks = DocValues.getNumeric(reader, IndexFields.RANK);
        NumericDocValues passages = DocValues.getNumeric(reader, IndexFields.PASSAGES);
        for (int run = 0; run < ids.runs(); run++) {
            for (long bits = ids.wantedInRun(records, run); bits != 0; bits &= bits - 1) {
                int document = ids.firstDocument(run) + Long.numberOfTrailingZeros(bits);
                if ((live == null || live.get(document)) && passages.advanceExact(document)) {
                    documents.set(document);
                    candidates.put(
                            document,
                            new Candidate(
                                    segment.docBase + document,
                                    ids.byDocument[document],
                                    ranks.advanceExact(document) ? ranks.longValue() : 0,
                                    (int) passages.longValue()));
                }
            }
        }
        scope.keepAdmitted(reader, documents);
        candidates.keySet().removeIf(document -> !documents.get(document));
    }

    private void find(Lookup lookup) throws IOException {
        switch (lookup) {
            case Lookup.AnyTerm any ->
                terms.forEachOf(field(any.source()), any.terms(), term -> findTerm(term, any.source()));
            case Lookup.Beginning beginning ->
                terms.forEachBeginning(
                        field(beginning.source()), beginning.letters(), term -> findTerm(term, beginning.source()));
            case Lookup.Phrase phrase -> new PhraseFinder(terms, IndexFields.WORDS, documents).find(phrase, this::note);
        }
    }

    private void findTerm(TermsEnum term, Lookup.Source source) throws IOException {
        boolean isWord = source == Lookup.Source.WORDS;
        PostingsEnum places = term.postings(reused, isWord ? PostingsEnum.OFFSETS : PostingsEnum.FREQS);
        reused = places;
        for (Candidate candidate : candidates.values()) {
            int document = candidate.document - segment.docBase;
            if (candidate.first > 0 && places.docID() < document) {
                places.advance(document);
            }
            if (places.docID() == document) {
                if (isWord) {
                    places.nextPosition();
                }
                note(document, isWord ? places.startOffset() : places.freq() - 1);
            }
        }
    }

    private void note(int document, int passage) {
        Candidate candidate = Objects.requireNonNull(candidates.get(document));
        candidate.first = Math.min(candidate.first, passage);
    }

    private static String field(Lookup.Source source) {
        return source == Lookup.Source.WORDS ? IndexFields.WORDS : IndexFields.PARTS;
    }
}

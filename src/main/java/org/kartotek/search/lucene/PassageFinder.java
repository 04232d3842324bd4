package org.kartotek.search.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** Finds the stored {@link Passages} that hold a word, from the index alone. It does not check access. */
public final class PassageFinder {

    /** A record's own document, or that of one of its files. */
    private static final class Candidate {
        final int document;
        final long record;
        final long file;
        final int passages;

        /** The number of the first passage with a word, or {@link #passages} while none has been found. */
        int first;

        Candidate(int document, long record, long file, int passages) {
            this.document = document;
            this.record = record;
            this.file = file;
            this.passages = passages;
            this.first = passages;
        }
    }

    private final LeafReaderContext segment;
    private final List<Candidate> candidates = new ArrayList<>();
    private @Nullable PostingsEnum reused;

    private PassageFinder(LeafReaderContext segment) {
        this.segment = segment;
    }

    /** For each of the records that has one, the first passage with a wanted word, in the oldest file that has one. */
    public static Map<Long, String> firstWithWord(
            IndexSearcher searcher, List<Long> records, WordAnalysis.WantedWords wanted) throws IOException {
        if (records.isEmpty()) {
            return Map.of();
        }
        BitSet ids = new BitSet();
        records.forEach(id -> ids.set(Math.toIntExact(id)));
        long[] words = ids.toLongArray();
        Map<Long, Candidate> best = new HashMap<>();
        for (LeafReaderContext segment : searcher.getLeafContexts()) {
            PassageFinder finder = new PassageFinder(segment);
            finder.findCandidates(words);
            finder.findWords(wanted);
            finder.candidates.stream()
                    .filter(found -> found.first < found.passages)
                    .forEach(found -> best.merge(found.record, found, (a, b) -> a.file < b.file ? a : b));
        }
        StoredFields stored = searcher.storedFields();
        Map<Long, String> passages = new HashMap<>();
        for (Candidate found : best.values()) {
            String[] ofDocument = stored.document(found.document + found.first / Passages.PER_DOCUMENT)
                    .getValues(IndexFields.PASSAGE);
            passages.put(found.record, ofDocument[found.first % Passages.PER_DOCUMENT]);
        }
        return passages;
    }

    private void findCandidates(long[] records) throws IOException {
        LeafReader reader = segment.reader();
        SegmentIds ids = SegmentIds.of(reader);
        Bits live = reader.getLiveDocs();
        NumericDocValues files = DocValues.getNumeric(reader, IndexFields.FILE);
        NumericDocValues passages = DocValues.getNumeric(reader, IndexFields.PASSAGES);
        for (int run = 0; run < ids.runs(); run++) {
            for (long bits = ids.wantedInRun(records, run); bits != 0; bits &= bits - 1) {
                int document = ids.firstDocument(run) + Long.numberOfTrailingZeros(bits);
                if ((live == null || live.get(document)) && passages.advanceExact(document)) {
                    candidates.add(new Candidate(
                            segment.docBase + document,
                            ids.byDocument[document],
                            files.advanceExact(document) ? files.longValue() : 0,
                            (int) passages.longValue()));
                }
            }
        }
    }

    private void findWords(WordAnalysis.WantedWords wanted) throws IOException {
        if (candidates.isEmpty()) {
            return;
        }
        TermsEnum terms = Terms.getTerms(segment.reader(), IndexFields.WORDS).iterator();
        for (String word : wanted.whole()) {
            if (terms.seekExact(new BytesRef(word))) {
                findWord(terms);
            }
        }
        for (String text : wanted.prefixes()) {
            BytesRef prefix = new BytesRef(text);
            BytesRef term = terms.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : terms.term();
            for (; term != null && StringHelper.startsWith(term, prefix); term = terms.next()) {
                findWord(terms);
            }
        }
    }

    private void findWord(TermsEnum word) throws IOException {
        PostingsEnum places = word.postings(reused, PostingsEnum.OFFSETS);
        reused = places;
        for (Candidate candidate : candidates) {
            int document = candidate.document - segment.docBase;
            if (candidate.first > 0 && places.docID() < document) {
                places.advance(document);
            }
            if (places.docID() == document) {
                places.nextPosition();
                candidate.first = Math.min(candidate.first, places.startOffset());
            }
        }
    }
}

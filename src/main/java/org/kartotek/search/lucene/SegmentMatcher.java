package org.kartotek.search.lucene;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.kartotek.search.words.Lookup;

/** Finds the documents of one segment that any of some lookups match. */
final class SegmentMatcher {
    private final IndexSearcher searcher;
    private final LeafReaderContext segment;
    private final Scope scope;
    private final SegmentTerms terms;
    private @Nullable FixedBitSet matches;
    private @Nullable PostingsEnum reused;
    private long cost;

    SegmentMatcher(IndexSearcher searcher, LeafReaderContext segment, Scope scope) {
        this.searcher = searcher;
        this.segment = segment;
        this.scope = scope;
        this.terms = new SegmentTerms(segment.reader());
    }

    /** Is null if nothing matches. Deleted documents are still in it. */
    @Nullable
    FixedBitSet match(Collection<Lookup> lookups) throws IOException {
        for (Lookup lookup : lookups) {
            switch (lookup) {
                case Lookup.AnyTerm any -> {
                    for (String field : scope.fields(any.source())) {
                        terms.forEachOf(field, any.terms(), this::addTerm);
                    }
                }
                case Lookup.Beginning beginning -> {
                    for (String field : scope.fields(beginning.source())) {
                        terms.forEachBeginning(field, beginning.letters(), this::addTerm);
                    }
                }
                case Lookup.Phrase phrase -> addPhrase(phrase);
            }
        }
        if (matches != null) {
            scope.keepAdmitted(segment.reader(), matches);
        }
        return matches;
    }

    /** No more documents than this have matched. */
    long cost() {
        return cost;
    }

    private void addTerm(TermsEnum term) throws IOException {
        PostingsEnum documents = term.postings(reused, PostingsEnum.NONE);
        reused = documents;
        cost += documents.cost();
        matches().or(documents);
    }

    private void addPhrase(Lookup.Phrase phrase) throws IOException {
        List<String> whole = phrase.words().subList(0, phrase.words().size() - (phrase.lastIsBeginning() ? 1 : 0));
        Query query = searcher.rewrite(new PhraseQuery(scope.words(), whole.toArray(String[]::new)));
        Scorer scorer =
                searcher.createWeight(query, ScoreMode.COMPLETE_NO_SCORES, 1).scorer(segment);
        if (scorer == null) {
            return;
        }
        DocIdSetIterator documents = scorer.iterator();
        cost += documents.cost();
        if (phrase.lastIsBeginning()) {
            FixedBitSet candidates = new FixedBitSet(segment.reader().maxDoc());
            candidates.or(documents);
            new PhraseFinder(terms, scope.words(), candidates)
                    .find(phrase, (document, passage) -> matches().set(document));
        } else {
            matches().or(documents);
        }
    }

    private FixedBitSet matches() {
        if (matches == null) {
            matches = HitMapper.emptyFor(segment.reader());
        }
        return matches;
    }
}

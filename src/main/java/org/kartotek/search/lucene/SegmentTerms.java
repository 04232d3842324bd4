package org.kartotek.search.lucene;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.kartotek.search.words.Lookup;

/** Goes through the terms of one segment that a {@link Lookup} asks for. Lucene's own queries cost more to set up than to run. */
final class SegmentTerms {
    interface Visitor {
        /** The enumeration stands on a term that is asked for. */
        void visit(TermsEnum term) throws IOException;
    }

    private final LeafReader segment;
    private final Map<String, TermsEnum> byField = new HashMap<>();

    SegmentTerms(LeafReader segment) {
        this.segment = segment;
    }

    /** The wanted terms are sorted, so one step passes all of them that the segment lacks. */
    void forEachOf(String field, List<BytesRef> wanted, Visitor visitor) throws IOException {
        if (wanted.size() == 1) {
            if (terms(field).seekExact(wanted.getFirst())) {
                visitor.visit(terms(field));
            }
            return;
        }
        int next = 0;
        while (next < wanted.size() && terms(field).seekCeil(wanted.get(next)) != TermsEnum.SeekStatus.END) {
            int place = Collections.binarySearch(wanted, terms(field).term());
            if (place >= 0) {
                visitor.visit(terms(field));
            }
            next = place >= 0 ? place + 1 : -place - 1;
        }
    }

    void forEachBeginning(String field, String letters, Visitor visitor) throws IOException {
        TermsEnum terms = terms(field);
        BytesRef beginning = new BytesRef(letters);
        BytesRef term = terms.seekCeil(beginning) == TermsEnum.SeekStatus.END ? null : terms.term();
        for (; term != null && StringHelper.startsWith(term, beginning); term = terms.next()) {
            visitor.visit(terms);
        }
    }

    private TermsEnum terms(String field) throws IOException {
        TermsEnum terms = byField.get(field);
        if (terms == null) {
            terms = Terms.getTerms(segment, field).iterator();
            byField.put(field, terms);
        }
        return terms;
    }
}

package org.kartotek.search.words;

import java.util.Collection;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/** One way to look for something in an index. */
public sealed interface Lookup {
    enum Source {
        /** Whole words, as {@link WordSplitter} gives them. */
        WORDS,
        /** The terms of {@link WordParts}. */
        PARTS
    }

    /** Any one of the terms, which are sorted. */
    record AnyTerm(Source source, List<BytesRef> terms) implements Lookup {
        static AnyTerm of(Source source, Collection<String> terms) {
            return new AnyTerm(
                    source, terms.stream().map(BytesRef::new).sorted().toList());
        }
    }

    record Beginning(Source source, String letters) implements Lookup {}

    /** Two or more whole words, next to each other and in this order. */
    record Phrase(List<String> words, boolean lastIsBeginning) implements Lookup {}
}

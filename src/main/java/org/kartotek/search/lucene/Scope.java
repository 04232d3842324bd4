package org.kartotek.search.lucene;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.kartotek.search.words.Lookup;

/**
 * Where a search looks for words.
 *
 * @param words the field of whole words
 * @param parts the fields of parts of words
 * @param admits tells from a document's {@link IndexFields#READERS} whether the user may read it
 */
public record Scope(String words, List<String> parts, Predicate<String> admits) {
    public static final Scope TITLES = new Scope(IndexFields.TITLE, List.of(IndexFields.TITLE_PARTS), readers -> false);

    /** It leaves out each document that names its readers. */
    public static final Scope ALL = of(readers -> false);

    public static Scope of(Predicate<String> admits) {
        return new Scope(IndexFields.WORDS, List.of(IndexFields.PARTS, IndexFields.TITLE_PARTS), admits);
    }

    List<String> fields(Lookup.Source source) {
        return source == Lookup.Source.WORDS ? List.of(words) : parts;
    }

    /** Clears the documents that the user may not read. */
    void keepAdmitted(LeafReader segment, FixedBitSet documents) throws IOException {
        BinaryDocValues readers = segment.getBinaryDocValues(IndexFields.READERS);
        if (readers == null) {
            return;
        }
        Map<String, Boolean> decided = new HashMap<>();
        DocIdSetIterator each = new BitSetIterator(documents, 0);
        while (each.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            if (readers.advanceExact(each.docID())
                    && !decided.computeIfAbsent(readers.binaryValue().utf8ToString(), admits::test)) {
                documents.clear(each.docID());
            }
        }
    }
}

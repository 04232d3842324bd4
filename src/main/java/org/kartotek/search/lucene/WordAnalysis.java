package org.kartotek.search.lucene;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.kartotek.search.words.WordParts;
import org.kartotek.search.words.WordSplitter;

/** Adds the fields of words to a document. */
public final class WordAnalysis {
    static final Analyzer ANALYZER = WordSplitter.analyzer(Passages.NumberAsOffset::new);

    private static final FieldType WITH_OFFSETS = type(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    private static final FieldType WITH_FREQUENCIES = type(IndexOptions.DOCS_AND_FREQS);

    /** Gives each term once, with the number of its first passage, plus one, as its frequency. */
    private static final class PassageAsFrequency extends TokenStream {
        private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
        private final TermFrequencyAttribute frequency = addAttribute(TermFrequencyAttribute.class);
        private final Iterator<Map.Entry<String, Integer>> terms;
        /** Lucene refuses a field whose frequencies add up to more than an int. */
        private final int highest;

        PassageAsFrequency(Map<String, Integer> firstPassages) {
            terms = firstPassages.entrySet().iterator();
            highest = Integer.MAX_VALUE / firstPassages.size();
        }

        @Override
        public boolean incrementToken() {
            if (!terms.hasNext()) {
                return false;
            }
            Map.Entry<String, Integer> next = terms.next();
            clearAttributes();
            term.append(next.getKey());
            frequency.setTermFrequency(Math.min(highest, next.getValue() + 1));
            return true;
        }
    }

    private WordAnalysis() {}

    /** Call this after {@link Passages#add}, whose passages must be the first values of the field of words. */
    public static void addHeading(Document document, String number, String title) {
        addWords(document, number, true);
        addWords(document, title, true);
        document.add(new TextField(IndexFields.TITLE, WordSplitter.prepare(number + " " + title), Field.Store.NO));
        WordParts parts = new WordParts();
        parts.add(number, 0);
        parts.add(title, 0);
        addParts(document, IndexFields.TITLE_PARTS, parts);
    }

    /** Matches documents in which each typed word is the beginning of a word in the number or the title. */
    public static Query beginningsQuery(String text) {
        BooleanQuery.Builder query =
                new BooleanQuery.Builder().add(new FieldExistsQuery(IndexFields.ID), BooleanClause.Occur.FILTER);
        Arrays.stream(WordSplitter.prepare(text).split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty())
                .distinct()
                .forEach(word -> query.add(
                        new PrefixQuery(new Term(IndexFields.TITLE, WordSplitter.fold(word))),
                        BooleanClause.Occur.FILTER));
        return query.build();
    }

    /** A phrase can run from this text into the next one, unless this is the last of them. */
    static void addWords(Document document, String text, boolean last) {
        String prepared = WordSplitter.prepare(text) + (last ? " " + WordSplitter.END_OF_TEXT : "");
        document.add(new Field(IndexFields.WORDS, prepared, WITH_OFFSETS));
    }

    static void addParts(Document document, String field, WordParts parts) {
        if (!parts.terms().isEmpty()) {
            document.add(new Field(field, new PassageAsFrequency(parts.terms()), WITH_FREQUENCIES));
        }
    }

    private static FieldType type(IndexOptions options) {
        FieldType type = new FieldType(TextField.TYPE_NOT_STORED);
        type.setIndexOptions(options);
        type.setOmitNorms(true);
        type.freeze();
        return type;
    }
}

package org.kartotek.search.lucene;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.StopFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.kartotek.common.Limits;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;

/** Splits text into words without case or accents, the same way for the index and for a query. */
public final class WordAnalysis {
    /** It leaves a gap that keeps a phrase from running into the next text. No folded text has capitals. */
    private static final String END_OF_TEXT = "ENDOFTEXT";

    static final Analyzer ANALYZER = new Analyzer() {
        @Override
        protected TokenStreamComponents createComponents(String field) {
            Tokenizer tokenizer = new StandardTokenizer();
            TokenStream words = new StopFilter(tokenizer, StopFilter.makeStopSet(END_OF_TEXT));
            return new TokenStreamComponents(tokenizer, new Passages.NumberAsOffset(normalize(field, words)));
        }

        @Override
        protected TokenStream normalize(String field, TokenStream words) {
            return new ASCIIFoldingFilter(words);
        }
    };

    private static final FieldType WITH_OFFSETS = new FieldType(TextField.TYPE_NOT_STORED);

    static {
        WITH_OFFSETS.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
        WITH_OFFSETS.setOmitNorms(true);
        WITH_OFFSETS.freeze();
    }

    private static final Pattern PART = Pattern.compile("[\"“”„]([^\"“”„]*)[\"“”„]?|[^\\s\"“”„]+");

    /** The words that a query asks for, folded. It tells whether a word of a text is one of them. */
    public record WantedWords(Set<String> whole, Set<String> prefixes) implements Predicate<String> {
        @Override
        public boolean test(String word) {
            String folded = toAscii(TextFolding.fold(word));
            return whole.contains(folded)
                    || (!prefixes.isEmpty() && prefixes.stream().anyMatch(folded::startsWith));
        }

        /** Lucene's method is too long for the JIT compiler, so it gets only the words that need it. */
        private static String toAscii(String word) {
            for (int i = 0; i < word.length(); i++) {
                if (word.charAt(i) > 0x7f) {
                    // A letter becomes at most four.
                    char[] ascii = new char[4 * word.length()];
                    return new String(
                            ascii, 0, ASCIIFoldingFilter.foldToASCII(word.toCharArray(), 0, ascii, 0, word.length()));
                }
            }
            return word;
        }
    }

    private record Part(List<String> words, boolean phrase, boolean prefix) {}

    private WordAnalysis() {}

    public static void add(Document document, String text) {
        addPart(document, text, true);
    }

    /** A phrase can run from a part into the next one, unless it is the last of its text. */
    static void addPart(Document document, String part, boolean last) {
        document.add(new Field(IndexFields.WORDS, prepare(part) + (last ? " " + END_OF_TEXT : ""), WITH_OFFSETS));
    }

    public static void addTitle(Document document, String title) {
        document.add(new TextField(IndexFields.TITLE, prepare(title), Field.Store.NO));
    }

    /**
     * Matches documents that hold all the words. Quotation marks make a phrase, and a final star a prefix. No syntax is
     * an error.
     */
    public static Query allWordsQuery(String text) {
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        conditions(text).forEach(condition -> query.add(condition, BooleanClause.Occur.FILTER));
        return query.build();
    }

    /** A query for each word, prefix and phrase. */
    public static Set<Query> conditions(String text) {
        Set<Query> conditions = new LinkedHashSet<>();
        for (Part part : parts(text)) {
            if (part.phrase()) {
                conditions.add(new PhraseQuery(IndexFields.WORDS, part.words().toArray(String[]::new)));
            } else {
                for (int i = 0; i < part.words().size(); i++) {
                    Term term = new Term(IndexFields.WORDS, part.words().get(i));
                    conditions.add(
                            part.prefix() && i == part.words().size() - 1
                                    ? new PrefixQuery(term)
                                    : new TermQuery(term));
                }
            }
        }
        return conditions;
    }

    public static WantedWords wantedWords(String query) {
        List<Part> parts = parts(query);
        return new WantedWords(
                parts.stream().flatMap(part -> part.words().stream()).collect(Collectors.toSet()),
                parts.stream()
                        .filter(Part::prefix)
                        .map(part -> part.words().getLast())
                        .collect(Collectors.toSet()));
    }

    private static List<Part> parts(String text) {
        return PART.matcher(Input.optional("q", text, Limits.QUERY))
                .results()
                .map(part -> new Part(
                        split(part.group()),
                        part.group(1) != null,
                        part.group(1) == null && part.group().endsWith("*")))
                .filter(part -> !part.words().isEmpty())
                .toList();
    }

    private static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        try (TokenStream tokens = ANALYZER.tokenStream(IndexFields.WORDS, prepare(text))) {
            CharTermAttribute word = tokens.addAttribute(CharTermAttribute.class);
            tokens.reset();
            while (tokens.incrementToken()) {
                words.add(word.toString());
            }
            tokens.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return words;
    }

    /** Matches documents in which each typed word is the beginning of a word in the number or the title. */
    public static Query beginningsQuery(String text) {
        BooleanQuery.Builder query =
                new BooleanQuery.Builder().add(new FieldExistsQuery(IndexFields.ID), BooleanClause.Occur.FILTER);
        Arrays.stream(prepare(text).split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty())
                .forEach(word -> query.add(
                        new PrefixQuery(new Term(IndexFields.TITLE, ANALYZER.normalize(IndexFields.WORDS, word))),
                        BooleanClause.Occur.FILTER));
        return query.build();
    }

    /** The tokenizer would keep "budget_2026.xlsx" and "l'accord" whole. */
    private static String prepare(String text) {
        return TextFolding.fold(text)
                .replace('.', ' ')
                .replace('_', ' ')
                .replace(':', ' ')
                .replace('\'', ' ')
                .replace('’', ' ');
    }
}

package org.kartotek.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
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
final class WordAnalysis {
    static final Analyzer ANALYZER = new Analyzer() {
        @Override
        protected TokenStreamComponents createComponents(String field) {
            Tokenizer tokenizer = new StandardTokenizer();
            return new TokenStreamComponents(tokenizer, normalize(field, tokenizer));
        }

        // Keeps a phrase from running from one text into the next.
        @Override
        public int getPositionIncrementGap(String field) {
            return 100;
        }

        @Override
        protected TokenStream normalize(String field, TokenStream words) {
            return new ASCIIFoldingFilter(words);
        }
    };

    // The tokenizer would keep "budget_2026.xlsx" and "l'accord" whole.
    private static final Pattern JOINERS = Pattern.compile("[._:'’]");

    private static final Pattern PART = Pattern.compile("[\"“”„]([^\"“”„]*)[\"“”„]?|[^\\s\"“”„]+");

    private record Part(List<String> words, boolean phrase, boolean prefix) {}

    private WordAnalysis() {}

    static void add(Document document, String text) {
        document.add(new TextField(IndexFields.WORDS, prepare(text), Field.Store.NO));
    }

    static void addTitle(Document document, String title) {
        document.add(new TextField(IndexFields.TITLE, prepare(title), Field.Store.NO));
    }

    /**
     * Matches documents that hold all the words. Quotation marks make a phrase, and a final star a prefix. No syntax is
     * an error.
     */
    static Query allWordsQuery(String text) {
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        for (Part part : parts(text)) {
            if (part.phrase()) {
                query.add(
                        new PhraseQuery(IndexFields.WORDS, part.words().toArray(String[]::new)),
                        BooleanClause.Occur.FILTER);
            } else {
                for (int i = 0; i < part.words().size(); i++) {
                    Term term = new Term(IndexFields.WORDS, part.words().get(i));
                    query.add(
                            part.prefix() && i == part.words().size() - 1 ? new PrefixQuery(term) : new TermQuery(term),
                            BooleanClause.Occur.FILTER);
                }
            }
        }
        return query.build();
    }

    /** Tells whether a word of a text is one that the query asks for. */
    static Predicate<String> wordMatcher(String query) {
        List<Part> parts = parts(query);
        Set<String> whole =
                parts.stream().flatMap(part -> part.words().stream()).collect(Collectors.toSet());
        List<String> prefixes = parts.stream()
                .filter(Part::prefix)
                .map(part -> part.words().getLast())
                .toList();
        return word -> {
            String folded = ANALYZER.normalize(IndexFields.WORDS, TextFolding.fold(word))
                    .utf8ToString();
            return whole.contains(folded) || prefixes.stream().anyMatch(folded::startsWith);
        };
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
    static Query beginningsQuery(String text) {
        BooleanQuery.Builder query =
                new BooleanQuery.Builder().add(new FieldExistsQuery(IndexFields.ID), BooleanClause.Occur.FILTER);
        Arrays.stream(prepare(text).split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty())
                .forEach(word -> query.add(
                        new PrefixQuery(new Term(IndexFields.TITLE, ANALYZER.normalize(IndexFields.WORDS, word))),
                        BooleanClause.Occur.FILTER));
        return query.build();
    }

    private static String prepare(String text) {
        return JOINERS.matcher(TextFolding.fold(text)).replaceAll(" ");
    }
}

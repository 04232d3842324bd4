package org.kartotek.search;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.QueryBuilder;
import org.kartotek.common.Folding;
import org.kartotek.common.Input;
import org.kartotek.common.Limits;

/** Splits text into words without case or accents, the same way for the index and for a query. */
final class Words {
    static final Analyzer ANALYZER = new Analyzer() {
        @Override
        protected TokenStreamComponents createComponents(String field) {
            Tokenizer tokenizer = new StandardTokenizer();
            return new TokenStreamComponents(tokenizer, normalize(field, tokenizer));
        }

        @Override
        protected TokenStream normalize(String field, TokenStream words) {
            return new ASCIIFoldingFilter(words);
        }
    };

    // The tokenizer would keep "budget_2026.xlsx" and "l'accord" whole.
    private static final Pattern JOINERS = Pattern.compile("[._:'’]");

    private Words() {}

    static void add(Document document, String text) {
        document.add(new TextField(Fields.WORDS, prepare(text), Field.Store.NO));
    }

    /** Matches what holds all the words. No character has a special meaning. */
    static Query all(String text) {
        Query words = new QueryBuilder(ANALYZER)
                .createBooleanQuery(
                        Fields.WORDS, prepare(Input.optional("q", text, Limits.QUERY)), BooleanClause.Occur.MUST);
        return words == null ? Fields.NOTHING : words;
    }

    static Query beginnings(String text) {
        BooleanQuery.Builder query =
                new BooleanQuery.Builder().add(new FieldExistsQuery(Fields.ID), BooleanClause.Occur.FILTER);
        Arrays.stream(prepare(text).split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty())
                .forEach(word -> query.add(
                        new PrefixQuery(new Term(Fields.WORDS, ANALYZER.normalize(Fields.WORDS, word))),
                        BooleanClause.Occur.FILTER));
        return query.build();
    }

    private static String prepare(String text) {
        return JOINERS.matcher(Folding.fold(text)).replaceAll(" ");
    }
}

package org.kartotek.search.words;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.StopFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.kartotek.common.TextFolding;

/** Splits text into words without case or accents, the same way for the index and for a query. */
public final class WordSplitter {
    /** It leaves a gap that keeps a phrase from running into the next text. No prepared text has capitals. */
    public static final String END_OF_TEXT = "ENDOFTEXT";

    private static final Analyzer FOR_QUERIES = analyzer(words -> words);

    private WordSplitter() {}

    /** Splits a text that has been {@linkplain #prepare prepared}, and passes the words through a last filter. */
    public static Analyzer analyzer(UnaryOperator<TokenStream> lastFilter) {
        return new Analyzer() {
            @Override
            protected TokenStreamComponents createComponents(String field) {
                Tokenizer tokenizer = new StandardTokenizer();
                TokenStream words = new StopFilter(tokenizer, StopFilter.makeStopSet(END_OF_TEXT));
                return new TokenStreamComponents(tokenizer, lastFilter.apply(new ASCIIFoldingFilter(words)));
            }
        };
    }

    /** The tokenizer would keep "budget_2026.xlsx", "l'accord" and a whole Thai sentence as one word each. */
    public static String prepare(String text) {
        String folded = TextFolding.fold(text);
        StringBuilder prepared = new StringBuilder(folded.length());
        for (int at = 0; at < folded.length(); ) {
            int character = folded.codePointAt(at);
            at += Character.charCount(character);
            if (character == '.' || character == '_' || character == ':' || character == '\'' || character == '’') {
                prepared.append(' ');
            } else if (Words.isSign(character)) {
                prepared.append(' ').appendCodePoint(character).append(' ');
            } else if (!Words.isInvisible(character)) {
                prepared.appendCodePoint(character);
            }
        }
        return prepared.toString();
    }

    public static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        try (TokenStream tokens = FOR_QUERIES.tokenStream("", prepare(text))) {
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

    /** One word as the index has it. */
    public static String fold(String word) {
        if (TextFolding.isAscii(word)) {
            return word.toLowerCase(Locale.ROOT);
        }
        char[] letters = prepare(word).strip().toCharArray();
        // A letter becomes at most four.
        char[] ascii = new char[4 * letters.length];
        return new String(ascii, 0, ASCIIFoldingFilter.foldToASCII(letters, 0, ascii, 0, letters.length));
    }
}

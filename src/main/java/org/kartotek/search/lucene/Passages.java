package org.kartotek.search.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.StoredFields;
import org.kartotek.search.words.LineEndHyphens;
import org.kartotek.search.words.WordParts;

/**
 * Indexes and stores a text in numbered passages, so that {@link PassageFinder} can read the one with a word and no
 * other. Each passage is a value of the field of words, and the index holds that value's number as a word's offset.
 */
public final class Passages {

    /** Lucene unpacks a stored document from its start, so further passages go in documents that follow the first. */
    private static final int PER_DOCUMENT = 8;

    private static final int LENGTH = 2_000;

    // A passage is stored with enough of its neighbours for a snippet at either end.
    private static final int CHARACTERS_BEFORE = 150;
    private static final int CHARACTERS_AFTER = 300;
    private static final int LONGEST_NUMBER = 40;

    /** Gives every word the offset 0. Lucene adds one for each earlier value of the field. */
    static final class NumberAsOffset extends TokenFilter {
        private final OffsetAttribute offset = addAttribute(OffsetAttribute.class);

        NumberAsOffset(TokenStream words) {
            super(words);
        }

        @Override
        public boolean incrementToken() throws IOException {
            boolean found = input.incrementToken();
            offset.setOffset(0, 0);
            return found;
        }

        @Override
        public void end() throws IOException {
            super.end();
            offset.setOffset(0, 0);
        }
    }

    /**
     * A text to store.
     *
     * @param place says where the text stands, and comes back with each of its passages
     * @param goesOn whether a phrase can run on into the next text, as from one page to another
     */
    public record Text(String content, String place, boolean goesOn) {}

    public record Passage(String text, String place) {}

    private Passages() {}

    /** Adds the texts to a document that has no words yet, and returns it with the documents that must follow it. */
    public static List<Document> add(Document first, List<Text> stored, List<String> onlyIndexed) {
        List<Document> documents = new ArrayList<>(List.of(first));
        List<String> unstored = new ArrayList<>(onlyIndexed);
        WordParts parts = new WordParts();
        int count = 0;
        for (Text given : stored) {
            LineEndHyphens hyphens = LineEndHyphens.of(given.content());
            unstored.addAll(hyphens.asWritten());
            String text = hyphens.joined();
            for (int start = 0, end; start < text.length(); start = end, count++) {
                end = nextBreak(text, start + LENGTH);
                WordAnalysis.addWords(first, text.substring(start, end), end == text.length() && !given.goesOn());
                String passage = withNeighbours(text, start, end);
                // A number in groups can run past the end.
                parts.add(text.substring(start, nextBreak(text, end + LONGEST_NUMBER)), count);
                if (count == documents.size() * PER_DOCUMENT) {
                    documents.add(following(first));
                }
                documents.getLast().add(new StoredField(IndexFields.PASSAGE, passage));
                documents.getLast().add(new StoredField(IndexFields.PLACE, given.place()));
            }
        }
        first.add(new NumericDocValuesField(IndexFields.PASSAGES, count));
        for (String text : unstored) {
            WordAnalysis.addWords(first, text, true);
            parts.add(text, count);
        }
        WordAnalysis.addParts(first, IndexFields.PARTS, parts);
        return documents;
    }

    /** Reads one passage of the document with that number in the whole index. */
    static Passage read(StoredFields stored, int document, int passage) throws IOException {
        Document holder = stored.document(document + passage / PER_DOCUMENT);
        return new Passage(
                holder.getValues(IndexFields.PASSAGE)[passage % PER_DOCUMENT],
                holder.getValues(IndexFields.PLACE)[passage % PER_DOCUMENT]);
    }

    /** It is deleted with the first document, whether by key or by id. */
    private static Document following(Document first) {
        Document next = new Document();
        IndexFields.addTerm(next, IndexFields.KEY, first.get(IndexFields.KEY));
        long id = first.getField(IndexFields.ID).numericValue().longValue();
        next.add(new NumericDocValuesField(IndexFields.PART_OF, id));
        return next;
    }

    /** The dots tell a snippet that the text goes on. */
    private static String withNeighbours(String text, int start, int end) {
        int from = start == 0 ? 0 : nextBreak(text, start - CHARACTERS_BEFORE);
        int to = nextBreak(text, end + CHARACTERS_AFTER);
        return (from > 0 ? "… " : "") + text.substring(from, to) + (to < text.length() ? " …" : "");
    }

    /** The first place from there on at which the text can be cut without cutting a word, or a number such as 3,5. */
    private static int nextBreak(String text, int from) {
        for (int place = from; place < text.length(); place++) {
            char next = text.charAt(place);
            boolean punctuation = next < 0x80 && !Character.isLetterOrDigit(next) && next != '"';
            if (Character.isWhitespace(next)
                    || Character.isIdeographic(next)
                    || (punctuation && !Character.isDigit(text.charAt(place - 1)))) {
                return place;
            }
        }
        return text.length();
    }
}

package org.kartotek.contacts;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.Query;
import org.kartotek.common.TextFolding;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.search.lucene.IndexFields;

/** The documents of the {@link ContactIndex}: one for each contact on each record and case. */
final class ContactDocuments {

    /** The first 64 bits of the contact's key. */
    static final String CONTACT_NUMBER = "contactNumber";

    static final String SAME_NAME = "sameName";
    static final String SAME_EMAIL = "sameEmail";

    private static final String BEGINNINGS = "beginnings";
    private static final int LONGEST_BEGINNING = 24;
    private static final int MOST_TYPED_WORDS = 20;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private ContactDocuments() {}

    /** The holder of a correspondent is a record or a case. Records have the even numbers, and cases the odd ones. */
    static long ofRecord(long id) {
        return 2 * id;
    }

    static long ofCase(long id) {
        return 2 * id + 1;
    }

    static boolean isCase(int holder) {
        return (holder & 1) == 1;
    }

    static int idOf(int holder) {
        return holder >>> 1;
    }

    static List<Document> of(long holder, List<Correspondent> correspondents) {
        Map<String, Document> byKey = new LinkedHashMap<>();
        for (Correspondent one : correspondents) {
            Document document = byKey.computeIfAbsent(one.key(), key -> start(holder, key));
            beginnings(one).forEach(beginning -> IndexFields.addTerm(document, BEGINNINGS, beginning));
            IndexFields.addTerm(document, SAME_NAME, comparable(one.name()));
            if (!one.email().isEmpty()) {
                IndexFields.addTerm(document, SAME_EMAIL, comparable(one.email()));
            }
        }
        return List.copyOf(byKey.values());
    }

    static long number(String key) {
        return Long.parseUnsignedLong(key.substring(1, 17), 16);
    }

    /** Each typed word must begin a word of the name, an address or the identifier. With no word, all match. */
    static Query beginningWith(String typed) {
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        List<String> words = words(typed).limit(MOST_TYPED_WORDS).toList();
        words.forEach(word -> query.add(IndexFields.termQuery(BEGINNINGS, word), BooleanClause.Occur.FILTER));
        return words.isEmpty() ? new FieldExistsQuery(CONTACT_NUMBER) : query.build();
    }

    /** Each word is indexed with all its beginnings, so that a typed word is one term however many it begins. */
    static Set<String> beginnings(Correspondent one) {
        Set<String> beginnings = new HashSet<>();
        String plain = one.plainIdentifier();
        // A number that is stored without its hyphen is typed with one, after six digits in a Danish civil number.
        String grouped = plain.matches("[0-9]{10}") ? plain.substring(6) : "";
        words(String.join(" ", one.searchedTexts()) + " " + grouped).forEach(word -> {
            for (int end = 0; end < word.length(); ) {
                end = word.offsetByCodePoints(end, 1);
                beginnings.add(word.substring(0, end));
            }
        });
        return beginnings;
    }

    /** The order of a name's words does not count, so "Holm, Lis" is "Lis Holm". */
    static String comparable(String text) {
        return text.contains("@")
                ? TextFolding.comparableName(text)
                : words(text).sorted().collect(Collectors.joining(" "));
    }

    private static Stream<String> words(String text) {
        return BETWEEN_WORDS
                .splitAsStream(TextFolding.sortKey(text, false))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(
                        0,
                        word.offsetByCodePoints(0, Math.min(LONGEST_BEGINNING, word.codePointCount(0, word.length())))))
                .distinct();
    }

    private static Document start(long holder, String key) {
        Document document = new Document();
        IndexFields.addTerm(document, IndexFields.KEY, Long.toString(holder));
        IndexFields.addTerm(document, IndexFields.CONTACT, key);
        document.add(new NumericDocValuesField(IndexFields.ID, holder));
        document.add(new NumericDocValuesField(CONTACT_NUMBER, number(key)));
        return document;
    }
}

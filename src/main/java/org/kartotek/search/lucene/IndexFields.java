package org.kartotek.search.lucene;

import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/** The names of the index's fields. */
public final class IndexFields {
    public static final String KEY = "key";
    public static final String ID = "id";

    static final String PART_OF = "partOf";
    /** Of a record's documents, the one with the lowest rank gives the snippet. */
    public static final String RANK = "rank";

    public static final String VERSION = "version";
    public static final String PASSAGE = "passage";
    public static final String PASSAGES = "passages";
    public static final String NUMBER = "number";
    public static final String WORDS = "words";
    public static final String TITLE = "title";
    static final String PARTS = "parts";
    static final String TITLE_PARTS = "titleParts";
    static final String PLACE = "place";
    /** Who may read a document, where not every reader of its record may. */
    public static final String READERS = "readers";

    public static final String TYPE = "type";
    public static final String LEVEL = "level";
    public static final String STATUS = "status";
    public static final String UNIT = "unit";
    public static final String RESPONSIBLE = "responsible";

    public static final String DATE = "date";
    public static final String DEADLINE = "deadline";
    public static final String CONTACT = "contact";

    private IndexFields() {}

    public static void addTerm(Document document, String field, String value) {
        document.add(new StringField(field, value, Field.Store.NO));
    }

    public static Query termQuery(String field, String value) {
        return new TermQuery(new Term(field, value));
    }
}

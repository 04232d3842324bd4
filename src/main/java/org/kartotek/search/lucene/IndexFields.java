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
    public static final String FILE = "file";
    public static final String VERSION = "version";
    public static final String PASSAGE = "passage";
    public static final String PASSAGES = "passages";
    public static final String NUMBER = "number";
    public static final String WORDS = "words";
    public static final String TITLE = "title";
    public static final String LEVEL = "level";
    public static final String STATUS = "status";
    public static final String UNIT = "unit";
    public static final String RESPONSIBLE = "responsible";

    public static final String DATE = "date";
    public static final String DEADLINE = "deadline";

    private IndexFields() {}

    public static void addTerm(Document document, String field, String value) {
        document.add(new StringField(field, value, Field.Store.NO));
    }

    public static Query termQuery(String field, String value) {
        return new TermQuery(new Term(field, value));
    }
}

package org.kartotek.search;

import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/** The names of the index's fields. */
final class IndexFields {
    static final String KEY = "key";
    static final String ID = "id";

    static final String FILE = "file";
    static final String VERSION = "version";
    static final String PASSAGE = "passage";
    static final String PASSAGES = "passages";
    static final String NUMBER = "number";
    static final String AUTHORITY = "authority";
    static final String WORDS = "words";
    static final String TITLE = "title";
    static final String LEVEL = "level";
    static final String STATUS = "status";
    static final String UNIT = "unit";
    static final String RESPONSIBLE = "responsible";

    static final String DATE = "date";
    static final String DEADLINE = "deadline";

    private IndexFields() {}

    static void addTerm(Document document, String field, String value) {
        document.add(new StringField(field, value, Field.Store.NO));
    }

    static Query termQuery(String field, String value) {
        return new TermQuery(new Term(field, value));
    }
}

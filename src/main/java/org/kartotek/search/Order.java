package org.kartotek.search;

import java.time.LocalDate;
import java.util.regex.Pattern;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.common.Audience;
import org.kartotek.common.Folding;
import org.kartotek.common.Input;
import org.kartotek.common.Paging;

/** The orders of a list. None uses a score, which would depend on hidden records, and ties go by id. */
record Order(Column column, boolean descending) {
    enum Column implements Keyed {
        NUMBER,
        TITLE,
        DATE,
        DEADLINE,
        STATUS,
        LEVEL
    }

    private static final int KEY_LENGTH = 120;
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    /** A column's name, with a minus sign in front for descending. The default is newest first. */
    static Order of(@Nullable String text) {
        if (text == null) {
            return new Order(Column.NUMBER, true);
        }
        boolean descending = text.startsWith("-");
        return new Order(Input.choice("sort", descending ? text.substring(1) : text, Column.class), descending);
    }

    /** Runs of digits are prefixed with their length, so that 2026-9 comes before 2026-10. */
    static void addKey(Document document, Column column, @Nullable Object value) {
        addKey(document, column, value, false);
        if (column == Column.TITLE) {
            addKey(document, column, value, true);
        }
    }

    private static void addKey(Document document, Column column, @Nullable Object value, boolean danish) {
        if (value != null) {
            String text = value instanceof LocalDate
                    ? value.toString()
                    : DIGITS.matcher(Folding.sortKey(value.toString(), danish))
                            .replaceAll(digits -> Math.min(digits.group().length(), 9) + digits.group());
            int end = text.offsetByCodePoints(0, Math.min(KEY_LENGTH, text.codePointCount(0, text.length())));
            document.add(new SortedDocValuesField(field(column, danish), new BytesRef(text.substring(0, end))));
        }
    }

    /** Rows with no value come last, whichever way the list runs. */
    Sort sort() {
        return new Sort(
                new SortField(
                        field(column, Audience.current().isDanish()),
                        SortField.Type.STRING,
                        descending,
                        descending ? SortField.STRING_FIRST : SortField.STRING_LAST),
                new SortField(Fields.ID, SortField.Type.LONG, descending));
    }

    static long id(ScoreDoc hit) {
        return (Long) ((FieldDoc) hit).fields[1];
    }

    /** Holds nothing but values of the last row, which the user has just seen. */
    String cursorAfter(ScoreDoc hit) {
        Object key = ((FieldDoc) hit).fields[0];
        return Paging.cursor(prefix() + id(hit) + (key == null ? "" : " " + ((BytesRef) key).utf8ToString()));
    }

    @Nullable
    FieldDoc after(Paging paging, int lastDocument) {
        String position = paging.position();
        if (position == null) {
            return null;
        }
        if (!position.startsWith(prefix())) {
            throw Paging.badCursor();
        }
        String[] parts = position.substring(prefix().length()).split(" ", 2);
        long id = Input.id(parts[0]).orElseThrow(Paging::badCursor);
        // Lucene breaks the tie with the row itself by document number, so name the highest.
        return new FieldDoc(
                lastDocument, Float.NaN, new @Nullable Object[] {parts.length == 1 ? null : new BytesRef(parts[1]), id
                });
    }

    private String prefix() {
        return (descending ? "-" : "+") + column.key() + " ";
    }

    private static String field(Column column, boolean danish) {
        return "by_" + column.key() + (danish && column == Column.TITLE ? "_da" : "");
    }
}

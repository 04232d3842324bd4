package org.kartotek.search;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.common.TextFolding;
import org.kartotek.common.UserLocale;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;

/**
 * The order of a list, and the cursors of its pages. No order uses statistics of the index, which would depend on hidden records. Ties
 * go by id.
 */
record SortOrder(Column column, boolean descending) {
    enum Column implements Keyed {
        NUMBER,
        TITLE,
        DATE,
        DEADLINE,
        STATUS,
        LEVEL,
        RELEVANCE
    }

    /** Where a row stands in a list: its sort key, and its id for ties. */
    record Position(@Nullable BytesRef key, int id) {}

    private static final int KEY_LENGTH = 120;
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    /** A column's name, with a minus sign in front for descending. The default is newest first. */
    static SortOrder of(@Nullable String text) {
        if (text == null) {
            return new SortOrder(Column.NUMBER, true);
        }
        boolean descending = text.startsWith("-");
        Column column = Input.choice("sort", descending ? text.substring(1) : text, Column.class);
        // The best come first with or without the sign.
        return new SortOrder(column, descending || column == Column.RELEVANCE);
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
                    : DIGITS.matcher(TextFolding.sortKey(value.toString(), danish))
                            .replaceAll(digits -> Math.min(digits.group().length(), 9) + digits.group());
            int end = text.offsetByCodePoints(0, Math.min(KEY_LENGTH, text.codePointCount(0, text.length())));
            document.add(new SortedDocValuesField(field(column, danish), new BytesRef(text.substring(0, end))));
        }
    }

    String field() {
        return field(column, UserLocale.current().isDanish());
    }

    /** Rows with no value come last, whichever way the list runs. */
    Comparator<Position> comparator() {
        Comparator<BytesRef> keys = descending ? Comparator.reverseOrder() : Comparator.naturalOrder();
        return Comparator.comparing(Position::key, Comparator.nullsLast(keys))
                .thenComparingInt(place -> descending ? -place.id() : place.id());
    }

    Page<Long> pageById(BitSet ids, Paging paging) {
        return page(
                ids.cardinality(),
                idsAfter(ids, after(paging))
                        .skip(paging.offset())
                        .limit(paging.limit() + 1L)
                        .mapToObj(id -> new Position(null, id))
                        .toList(),
                paging);
    }

    /** For a column with fewer than ten values. {@code groups} holds the ids that have each, lowest value first. */
    Page<Long> pageByGroup(BitSet ids, List<BitSet> groups, Paging paging) {
        Position after = after(paging);
        List<Position> found = new ArrayList<>();
        for (int group = 0; group < groups.size(); group++) {
            // The key that addKey gives a digit.
            BytesRef key = new BytesRef("1" + group);
            int side = after == null ? 1 : comparator().compare(new Position(key, after.id()), after);
            if (side >= 0) {
                BitSet inGroup = (BitSet) ids.clone();
                inGroup.and(groups.get(group));
                idsAfter(inGroup, side == 0 ? after : null)
                        .limit(paging.offset() + paging.limit() + 1L)
                        .forEach(id -> found.add(new Position(key, id)));
            }
        }
        return page(
                ids.cardinality(),
                found.stream().sorted(comparator()).skip(paging.offset()).toList(),
                paging);
    }

    /** An id ranks by the first of the tests that holds it, and then the newest is first. Only the tests that the page needs are made. */
    Page<Long> pageByRank(BitSet ids, List<Supplier<BitSet>> tests, Paging paging) {
        Position after = after(paging);
        int rows = paging.offset() + paging.limit() + 1;
        List<Position> found = new ArrayList<>();
        BitSet left = (BitSet) ids.clone();
        for (int rank = 0; found.size() < rows && !left.isEmpty(); rank++) {
            BitSet ofRank = (BitSet) (rank < tests.size() ? tests.get(rank).get() : left).clone();
            ofRank.and(left);
            left.andNot(ofRank);
            BytesRef key = new BytesRef(Integer.toString(tests.size() - rank));
            int side = after == null ? 1 : comparator().compare(new Position(key, after.id()), after);
            if (side >= 0) {
                idsAfter(ofRank, side == 0 ? after : null)
                        .limit(rows - found.size())
                        .forEach(id -> found.add(new Position(key, id)));
            }
        }
        return page(ids.cardinality(), found.stream().skip(paging.offset()).toList(), paging);
    }

    private IntStream idsAfter(BitSet ids, @Nullable Position after) {
        return descending
                ? IntStream.iterate(
                        ids.previousSetBit(after == null ? ids.length() : after.id() - 1),
                        id -> id >= 0,
                        id -> ids.previousSetBit(id - 1))
                : IntStream.iterate(
                        ids.nextSetBit(after == null ? 0 : after.id() + 1),
                        id -> id >= 0,
                        id -> ids.nextSetBit(id + 1));
    }

    /** The cursor holds nothing but values of the last row, which the user has just seen. */
    Page<Long> page(long total, List<Position> rest, Paging paging) {
        return Page.first(
                        total,
                        rest,
                        paging,
                        last -> prefix()
                                + last.id()
                                + (last.key() == null ? "" : " " + last.key().utf8ToString()))
                .mapItems(places ->
                        places.stream().map(place -> (long) place.id()).toList());
    }

    @Nullable
    Position after(Paging paging) {
        String position = paging.position();
        if (position == null) {
            return null;
        }
        if (!position.startsWith(prefix())) {
            throw Paging.badCursor();
        }
        String[] parts = position.substring(prefix().length()).split(" ", 2);
        long id = Input.id(parts[0]).orElseThrow(Paging::badCursor);
        return new Position(
                parts.length == 1 ? null : new BytesRef(parts[1]), (int) Math.min(id, Integer.MAX_VALUE - 1));
    }

    private String prefix() {
        return (descending ? "-" : "+") + column.key() + " ";
    }

    private static String field(Column column, boolean danish) {
        return "by_" + column.key() + (danish && column == Column.TITLE ? "_da" : "");
    }
}

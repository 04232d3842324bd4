package org.kartotek.accessindex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/**
 * One list of spans, packed into an array. A row has an id, the changes at which it began and ended, and a few values.
 * One thread adds and ends rows, always at changes that no reader has reached yet, so readers need no lock.
 */
public final class Spans {
    static final int OPEN = Integer.MAX_VALUE;
    static final int ID = 0;
    static final int BEGAN = 1;
    static final int ENDED = 2;
    static final int VALUES = 3;
    private static final int[] NO_ROWS = {};
    static final Spans NONE = new Spans(VALUES, new int[0]);

    /** From this many rows on, a set of bits is quicker to use than the rows are. */
    private static final int LONG_LIST_ROWS = 8_192;

    /** A change before the first, at which no row holds. */
    private static final int NEVER = -1;

    /**
     * A result that was computed from the rows that held at that change. Of the later changes, none is among the first
     * {@code length} numbers of the rows or the first {@code endings} of the ended rows.
     */
    private record Cached<T>(int sequence, int length, int endings, T value) {}

    /** Works out a result from an earlier one, and the rows that have stopped and started holding since. */
    private interface Change<T> {
        T apply(T earlier, Cursor lost, Cursor gained);
    }

    /** The ids of a list, and whether no two rows have the same. */
    private record Ids(BitSet set, boolean distinct) {
        static Ids of(Cursor rows) {
            return add(new BitSet(), true, rows);
        }

        static Ids add(BitSet ids, boolean wereDistinct, Cursor row) {
            boolean distinct = wereDistinct;
            while (row.next()) {
                distinct &= !ids.get(row.id());
                ids.set(row.id());
            }
            return new Ids(ids, distinct);
        }
    }

    /** Steps through the rows that hold at one change, leaving out those that also hold at {@code butNotAt}. */
    public static final class Cursor {
        private final int[] rows;
        private final int length;
        private final int width;
        private final int sequence;
        private final int butNotAt;
        private int row;

        private Cursor(int length, int[] rows, int width, int sequence, int butNotAt) {
            this.butNotAt = butNotAt;
            this.rows = rows;
            this.length = length;
            this.width = width;
            this.sequence = sequence;
            this.row = -width;
        }

        public boolean next() {
            do {
                row += width;
            } while (row < length && (!holdsAt(sequence) || holdsAt(butNotAt)));
            return row < length;
        }

        public int id() {
            return rows[row + ID];
        }

        public int began() {
            return rows[row + BEGAN];
        }

        public int value(int column) {
            return rows[row + VALUES + column];
        }

        private boolean holdsAt(int change) {
            return rows[row + BEGAN] <= change && change < rows[row + ENDED];
        }
    }

    private final int width;
    // Readers take the length before the array, and the writer sets it after.
    private volatile int[] rows;
    private volatile int length;
    private volatile int lastChange;
    private volatile @Nullable Cached<Ids> cachedIds;
    private volatile @Nullable Cached<RecordAttributes> cachedAttributes;

    // Where the rows start that have been ended since the list was made, so that a result is updated without a scan.
    private volatile int[] endedRows = NO_ROWS;
    private volatile int endings;

    Spans(int width, int[] rows) {
        this.width = width;
        this.rows = rows;
        this.length = rows.length;
        int last = 0;
        for (int row = 0; row < rows.length; row += width) {
            last = Math.max(last, rows[row + (rows[row + ENDED] == OPEN ? BEGAN : ENDED)]);
        }
        lastChange = last;
    }

    public Cursor at(int sequence) {
        return new Cursor(length, rows, width, sequence, NEVER);
    }

    /** The result may be shared, and must not be changed. */
    public BitSet ids(int sequence) {
        if (!isLong()) {
            return Ids.of(at(sequence)).set();
        }
        Cached<Ids> cached =
                Objects.requireNonNullElse(cachedIds, new Cached<>(NEVER, 0, 0, new Ids(new BitSet(), true)));
        Cached<Ids> next = update(cached, sequence, (earlier, lost, gained) -> {
            BitSet kept = new BitSet();
            kept.or(earlier.set());
            while (lost.next()) {
                // Another row may still hold the id.
                if (!earlier.distinct()) {
                    return Ids.of(at(sequence));
                }
                kept.clear(lost.id());
            }
            return Ids.add(kept, earlier.distinct(), gained);
        });
        if (next.sequence() > cached.sequence()) {
            cachedIds = next;
        }
        return next.value().set();
    }

    boolean isLong() {
        return length >= LONG_LIST_ROWS * width;
    }

    void addTo(BitSet ids, int sequence) {
        if (isLong()) {
            ids.or(ids(sequence));
        } else {
            for (Cursor row = at(sequence); row.next(); ) {
                ids.set(row.id());
            }
        }
    }

    /** For a list of {@link SpanKind#ATTRIBUTES}. */
    RecordAttributes attributes(int sequence) {
        Cached<RecordAttributes> cached =
                Objects.requireNonNullElse(cachedAttributes, new Cached<>(NEVER, 0, 0, RecordAttributes.EMPTY));
        Cached<RecordAttributes> next = update(cached, sequence, RecordAttributes::withChanges);
        if (next.sequence() > cached.sequence() && length > 0) {
            cachedAttributes = next;
        }
        return next.value();
    }

    synchronized void add(int[] row) {
        lastChange = Math.max(lastChange, row[row[ENDED] == OPEN ? BEGAN : ENDED]);
        if (length == rows.length) {
            rows = Arrays.copyOf(rows, (length / width * 5 / 4 + 4) * width);
        }
        System.arraycopy(row, 0, rows, length, width);
        length += width;
    }

    /** Where the open rows start that are the same as these but for their end. A row that is not there has no place. */
    synchronized int[] placesOf(List<int[]> wanted) {
        Map<Integer, List<int[]>> byId = wanted.stream().collect(Collectors.groupingBy(row -> row[ID]));
        int[] all = rows;
        return IntStream.iterate(0, row -> row < length, row -> row + width)
                .filter(row -> all[row + ENDED] == OPEN
                        && takeSame(byId.getOrDefault(all[row + ID], List.of()), all, row) != null)
                .toArray();
    }

    /** Ends the rows at those places, but for those whose id is in {@code except}. */
    synchronized void endAt(int[] places, int sequence, BitSet except) {
        int[] all = rows;
        for (int row : places) {
            if (!except.get(all[row + ID])) {
                endRow(all, row, sequence);
            }
        }
    }

    /** Ends open rows. Each given row is the same as an open one but for its end, and all are found in one pass. */
    synchronized void end(List<int[]> ended) {
        Map<Integer, List<int[]>> byId = ended.stream().collect(Collectors.groupingBy(row -> row[ID]));
        BitSet ids = new BitSet();
        byId.keySet().forEach(ids::set);
        int[] all = rows;
        int left = ended.size();
        for (int row = length - width; row >= 0 && left > 0; row -= width) {
            if (all[row + ENDED] == OPEN && ids.get(all[row + ID])) {
                int[] same = takeSame(byId.getOrDefault(all[row + ID], List.of()), all, row);
                if (same != null) {
                    endRow(all, row, same[ENDED]);
                    left--;
                }
            }
        }
        if (left > 0) {
            throw new IndexMismatch();
        }
    }

    int width() {
        return width;
    }

    /** The rows as they were at that change. */
    int[] rowsAsOf(int sequence) {
        int end = length;
        int[] all = rows;
        int[] kept = new int[end];
        int filled = 0;
        for (int row = 0; row < end; row += width) {
            if (all[row + BEGAN] <= sequence) {
                System.arraycopy(all, row, kept, filled, width);
                kept[filled + ENDED] = kept[filled + ENDED] > sequence ? OPEN : kept[filled + ENDED];
                filled += width;
            }
        }
        return filled == end ? kept : Arrays.copyOf(kept, filled);
    }

    private <T> Cached<T> update(Cached<T> cached, int sequence, Change<T> change) {
        if (cached.sequence() == sequence || lastChange <= Math.min(sequence, cached.sequence())) {
            return cached;
        }
        int ended = endings;
        int end = length;
        boolean hasLaterChanges = lastChange > sequence;
        boolean scanAll = cached.length() == 0 || sequence < cached.sequence();
        int[] changed = scanAll ? rows : changedSince(cached, end, ended);
        int size = scanAll ? end : changed.length;
        T value = change.apply(
                cached.value(),
                new Cursor(size, changed, width, cached.sequence(), sequence),
                new Cursor(size, changed, width, sequence, cached.sequence()));
        return hasLaterChanges
                ? new Cached<>(sequence, cached.length(), cached.endings(), value)
                : new Cached<>(sequence, end, ended, value);
    }

    /** A copy of the rows that have been added or ended since the result was computed. */
    private int[] changedSince(Cached<?> cached, int end, int ended) {
        int[] all = rows;
        int[] older = Arrays.stream(endedRows, cached.endings(), ended)
                .filter(row -> row < cached.length())
                .toArray();
        int[] changed = new int[older.length * width + end - cached.length()];
        for (int i = 0; i < older.length; i++) {
            System.arraycopy(all, older[i], changed, i * width, width);
        }
        System.arraycopy(all, cached.length(), changed, older.length * width, end - cached.length());
        return changed;
    }

    /** Removes and returns the candidate that is the same as the row but for its end. */
    private int @Nullable [] takeSame(List<int[]> candidates, int[] all, int row) {
        for (int place = 0; place < candidates.size(); place++) {
            int[] other = candidates.get(place);
            if (other[BEGAN] == all[row + BEGAN]
                    && Arrays.equals(other, VALUES, width, all, row + VALUES, row + width)) {
                return candidates.remove(place);
            }
        }
        return null;
    }

    private synchronized void endRow(int[] all, int row, int sequence) {
        lastChange = Math.max(lastChange, sequence);
        all[row + ENDED] = sequence;
        endedRows = ArrayUtil.grow(endedRows, endings + 1);
        endedRows[endings] = row;
        endings++;
    }
}

package org.kartotek.accessindex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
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
    static final Spans NONE = new Spans(VALUES, new int[0]);

    /** From this many rows on, a set of bits is quicker to use than the rows are. */
    private static final int LONG_LIST_ROWS = 8_192;

    /** A change before the first, at which no row holds. */
    private static final int NEVER = -1;

    /** A result that was computed from the rows that held at that change. */
    private record Cached<T>(int sequence, T value) {}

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
    private volatile @Nullable Cached<BitSet> cachedIds;
    private volatile @Nullable Cached<RecordAttributes> cachedAttributes;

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
        Cached<BitSet> cached = cachedIds;
        if (cached != null && isUnchanged(cached, sequence)) {
            return cached.value();
        }
        BitSet ids = collectIds(at(sequence));
        if (isLong() && lastChange <= sequence) {
            cachedIds = new Cached<>(sequence, ids);
        }
        return ids;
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

    /** For a list of {@link SpanKind#ATTRIBUTES}. Only the rows that differ from the cached result are applied. */
    RecordAttributes attributes(int sequence) {
        Cached<RecordAttributes> cached =
                Objects.requireNonNullElse(cachedAttributes, new Cached<>(NEVER, RecordAttributes.EMPTY));
        if (cached.sequence() == sequence || isUnchanged(cached, sequence)) {
            return cached.value();
        }
        RecordAttributes computed = cached.value()
                .withChanges(
                        new Cursor(length, rows, width, cached.sequence(), sequence),
                        new Cursor(length, rows, width, sequence, cached.sequence()));
        if (sequence > cached.sequence() && length > 0) {
            cachedAttributes = new Cached<>(sequence, computed);
        }
        return computed;
    }

    synchronized void add(int[] row) {
        lastChange = Math.max(lastChange, row[row[ENDED] == OPEN ? BEGAN : ENDED]);
        if (length == rows.length) {
            rows = Arrays.copyOf(rows, (length / width * 5 / 4 + 4) * width);
        }
        System.arraycopy(row, 0, rows, length, width);
        length += width;
    }

    /** Ends open rows. Each given row is the same as an open one but for its end, and all are found in one pass. */
    synchronized void end(List<int[]> ended) {
        Map<Integer, List<int[]>> byId = ended.stream().collect(Collectors.groupingBy(row -> row[ID]));
        BitSet ids = new BitSet();
        byId.keySet().forEach(ids::set);
        int[] all = rows;
        int left = ended.size();
        for (int row = length - width; row >= 0 && left > 0; row -= width) {
            if (all[row + ENDED] == OPEN
                    && ids.get(all[row + ID])
                    && end(all, row, byId.getOrDefault(all[row + ID], List.of()))) {
                left--;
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

    private boolean isUnchanged(Cached<?> cached, int sequence) {
        return lastChange <= Math.min(sequence, cached.sequence());
    }

    private boolean end(int[] all, int row, List<int[]> candidates) {
        for (int place = 0; place < candidates.size(); place++) {
            int[] ended = candidates.get(place);
            if (ended[BEGAN] == all[row + BEGAN]
                    && Arrays.equals(ended, VALUES, width, all, row + VALUES, row + width)) {
                lastChange = Math.max(lastChange, ended[ENDED]);
                all[row + ENDED] = ended[ENDED];
                candidates.remove(place);
                return true;
            }
        }
        return false;
    }

    private static BitSet collectIds(Cursor row) {
        BitSet ids = new BitSet();
        while (row.next()) {
            ids.set(row.id());
        }
        return ids;
    }
}

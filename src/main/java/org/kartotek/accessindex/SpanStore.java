package org.kartotek.accessindex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * All the span lists of one index. Rows hold only numbers, so the store also numbers the names of parties and users.
 */
public final class SpanStore {
    /** Identifies a list by its kind, as an enum constant's ordinal, and by the number of its party or case. */
    record Key(int kind, int number) {
        @SuppressWarnings("EnumOrdinal") // SpanFile.FORMAT is raised when the constants change.
        static Key of(Enum<?> kind, int number) {
            return new Key(kind.ordinal(), number);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && key.kind == kind && key.number == number;
        }

        /** A record's default hash code would make the keys of neighbouring numbers collide. */
        @Override
        public int hashCode() {
            return number + kind * 1_000_003;
        }
    }

    /**
     * How far the index has come. The mark is a number that the index may use as it likes, such as the last id that it
     * has read.
     */
    record Checkpoint(LogPosition position, int mark) {}

    /**
     * Moves the store on from one change to a later one. It can be given the whole history of a record, and applies
     * only the beginnings and endings that lie between those two changes.
     */
    public final class Update implements SpanSink {
        private final int after;
        private final int upTo;
        private final Map<Spans, List<int[]>> endings = new HashMap<>();

        private int mark = checkpoint.mark();

        private Update(int after, int upTo) {
            this.after = after;
            this.upTo = upTo;
        }

        @Override
        public void put(Enum<?> kind, int number, long id, long began, long ended, int... values) {
            boolean ends = ended > after && ended <= upTo;
            if (began > upTo || (began <= after && !ends)) {
                return;
            }
            int[] row = SpanSink.row(id, began, ends ? (int) ended : Spans.OPEN, values);
            lastChangeOfKind.put(kind, upTo);
            Spans list = spans.computeIfAbsent(Key.of(kind, number), key -> new Spans(row.length, new int[0]));
            if (began > after) {
                list.add(row);
            } else {
                endings.computeIfAbsent(list, key -> new ArrayList<>()).add(row);
            }
        }

        @Override
        public int number(Object name) {
            return numberOrNext(name);
        }

        public int mark() {
            return mark;
        }

        public void setMark(int reached) {
            mark = reached;
        }

        void finish(LogPosition reached) {
            endings.forEach(Spans::end);
            checkpoint = new Checkpoint(reached, mark);
        }
    }

    final Map<Key, Spans> spans = new ConcurrentHashMap<>();
    final Map<Integer, String> names = new ConcurrentHashMap<>();
    final Map<String, Integer> numbers = new ConcurrentHashMap<>();
    volatile Checkpoint checkpoint = new Checkpoint(LogPosition.START, 0);

    private final Map<Enum<?>, Integer> lastChangeOfKind = new ConcurrentHashMap<>();

    /** Whether no list of the kind has changed after that change, which must not lie before the store was opened. */
    boolean isUnchangedSince(Enum<?> kind, int sequence) {
        return lastChangeOfKind.getOrDefault(kind, 0) <= sequence;
    }

    Update update(long upTo) {
        return new Update(Math.toIntExact(checkpoint.position().sequence()), Math.toIntExact(upTo));
    }

    /** A copy without the rows that a failed update has added. */
    synchronized SpanStore withoutUnfinishedRows() {
        SpanStore copy = new SpanStore();
        copy.checkpoint = checkpoint;
        copy.lastChangeOfKind.putAll(lastChangeOfKind);
        copy.names.putAll(names);
        copy.numbers.putAll(numbers);
        spans.forEach((key, list) -> copy.spans.put(key, new Spans(list.width(), list.rowsAsOf((int)
                checkpoint.position().sequence()))));
        return copy;
    }

    public Spans get(Enum<?> kind, int number) {
        return spans.getOrDefault(Key.of(kind, number), Spans.NONE);
    }

    /** The list of that kind for a party or a username. */
    public Spans list(Enum<?> kind, Object name) {
        return get(kind, number(name));
    }

    /** The name's number, or -1 if no span has used the name. */
    public int number(Object name) {
        return numbers.getOrDefault(name.toString(), -1);
    }

    /** A long job numbers names beside the thread that updates the store. */
    synchronized int numberOrNext(Object name) {
        return numbers.computeIfAbsent(name.toString(), text -> {
            int number = names.size() + 1;
            names.put(number, text);
            return number;
        });
    }

    public String name(int number) {
        return Objects.requireNonNull(names.get(number));
    }
}

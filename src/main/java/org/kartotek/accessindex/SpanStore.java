package org.kartotek.accessindex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Spans by key, and the names that their numbers stand for. */
public final class SpanStore {
    /** What a list of spans is, as the place of a constant in an enum, and whom or what it is for. */
    record Key(int kind, int number) {
        @SuppressWarnings("EnumOrdinal") // SpanFile.FORMAT is raised when the constants change.
        static Key of(Enum<?> kind, int number) {
            return new Key(kind.ordinal(), number);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && key.kind == kind && key.number == number;
        }

        /** The usual sum of the two would make the lists of neighbouring numbers collide. */
        @Override
        public int hashCode() {
            return number + kind * 1_000_003;
        }
    }

    /** The mark is the index's own note of how far it has come, beside its place in the change log. */
    record Reach(LogPosition position, int mark) {}

    /** Takes spans as they are known now, and applies what they did after one change and up to another. */
    public final class Update {
        private final int after;
        private final int upTo;
        private final Map<Spans, List<int[]>> endings = new HashMap<>();

        private Update(int after, int upTo) {
            this.after = after;
            this.upTo = upTo;
        }

        public void put(Enum<?> kind, int number, long id, long began, long ended, int... values) {
            boolean ends = ended > after && ended <= upTo;
            if (began > upTo || (began <= after && !ends)) {
                return;
            }
            int[] row = new int[Spans.VALUES + values.length];
            row[Spans.ID] = Math.toIntExact(id);
            row[Spans.BEGAN] = (int) began;
            row[Spans.ENDED] = ends ? (int) ended : Spans.OPEN;
            System.arraycopy(values, 0, row, Spans.VALUES, values.length);
            Spans list = spans.computeIfAbsent(Key.of(kind, number), key -> new Spans(row.length, new int[0]));
            if (began > after) {
                list.add(row);
            } else {
                endings.computeIfAbsent(list, key -> new ArrayList<>()).add(row);
            }
        }

        public int number(Object name) {
            return numbers.computeIfAbsent(name.toString(), text -> {
                int number = names.size() + 1;
                names.put(number, text);
                return number;
            });
        }

        public int mark() {
            return reach.mark();
        }

        void finish(LogPosition reached, int mark) {
            endings.forEach(Spans::end);
            reach = new Reach(reached, mark);
        }
    }

    final Map<Key, Spans> spans = new ConcurrentHashMap<>();
    final Map<Integer, String> names = new ConcurrentHashMap<>();
    final Map<String, Integer> numbers = new ConcurrentHashMap<>();
    volatile Reach reach = new Reach(LogPosition.START, 0);

    Update update(long upTo) {
        return new Update(Math.toIntExact(reach.position().sequence()), Math.toIntExact(upTo));
    }

    /** Without what an update that failed had begun to add. */
    SpanStore withoutUnfinishedRows() {
        SpanStore whole = new SpanStore();
        whole.reach = reach;
        whole.names.putAll(names);
        whole.numbers.putAll(numbers);
        spans.forEach((key, list) -> whole.spans.put(
                key, new Spans(list.width(), list.upTo((int) reach.position().sequence()))));
        return whole;
    }

    public Spans get(Enum<?> kind, int number) {
        return spans.getOrDefault(Key.of(kind, number), Spans.NONE);
    }

    public Spans named(Enum<?> kind, Object name) {
        return get(kind, number(name));
    }

    /** A name that no span has used gets a number that none has. */
    public int number(Object name) {
        return numbers.getOrDefault(name.toString(), -1);
    }

    public String name(int number) {
        return Objects.requireNonNull(names.get(number));
    }
}

package org.kartotek.search.words;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a record or case must hold. One word may be in a record and the next in its files, so each is looked up by itself. */
public sealed interface Condition {
    /** Gives a new set of the ids that any of the lookups finds. */
    interface Finder extends Function<Set<Lookup>, BitSet> {}

    BitSet find(Finder finder);

    Stream<Lookup> lookups();

    static Condition of(Lookup... any) {
        return new Found(Set.copyOf(List.of(any)));
    }

    static Condition all(List<Condition> conditions) {
        return conditions.size() == 1 ? conditions.getFirst() : new All(conditions);
    }

    /** Joins plain lookups, so that they take one pass through the index. */
    static Condition any(List<Condition> conditions) {
        Set<Lookup> plain = new HashSet<>();
        List<Condition> others = new ArrayList<>();
        for (Condition condition : conditions) {
            if (condition instanceof Found found) {
                plain.addAll(found.any());
            } else {
                others.add(condition);
            }
        }
        if (!plain.isEmpty()) {
            others.add(new Found(plain));
        }
        return others.size() == 1 ? others.getFirst() : new Any(others);
    }

    record Found(Set<Lookup> any) implements Condition {
        @Override
        public BitSet find(Finder finder) {
            return finder.apply(any);
        }

        @Override
        public Stream<Lookup> lookups() {
            return any.stream();
        }
    }

    /** With no conditions it finds nothing. */
    record All(List<Condition> conditions) implements Condition {
        @Override
        public BitSet find(Finder finder) {
            BitSet found =
                    conditions.isEmpty() ? new BitSet() : conditions.getFirst().find(finder);
            for (int next = 1; next < conditions.size() && !found.isEmpty(); next++) {
                found.and(conditions.get(next).find(finder));
            }
            return found;
        }

        @Override
        public Stream<Lookup> lookups() {
            return conditions.stream().flatMap(Condition::lookups);
        }
    }

    record Any(List<Condition> conditions) implements Condition {
        @Override
        public BitSet find(Finder finder) {
            BitSet found = new BitSet();
            conditions.forEach(condition -> found.or(condition.find(finder)));
            return found;
        }

        @Override
        public Stream<Lookup> lookups() {
            return conditions.stream().flatMap(Condition::lookups);
        }
    }
}

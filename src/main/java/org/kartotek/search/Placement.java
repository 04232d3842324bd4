package org.kartotek.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.kartotek.access.Level;

/** The unit, level and case of each of an authority's records, by id. */
@SuppressWarnings("EnumOrdinal") // Spans hold a level as its place.
final class Placement {
    private final BitSet records = new BitSet();
    private final List<BitSet> levels =
            Stream.generate(BitSet::new).limit(Level.values().length).toList();
    private int[] units = new int[0];
    private int[] cases = new int[0];
    private int highestUnit;

    Placement(Spans.Cursor row) {
        while (row.next()) {
            int id = row.id();
            if (id >= units.length) {
                units = Arrays.copyOf(units, Math.max(id + 1, row.rows()) * 9 / 8);
                cases = Arrays.copyOf(cases, units.length);
            }
            units[id] = row.value(0);
            levels.get(row.value(1)).set(id);
            cases[id] = row.value(2);
            highestUnit = Math.max(highestUnit, units[id]);
        }
        levels.forEach(records::or);
    }

    /** Shared, as are the levels, and not to be changed. */
    BitSet records() {
        return records;
    }

    BitSet at(Level level) {
        return levels.get(level.ordinal());
    }

    /** By the unit's number. The records must be of this authority. */
    int[] countByUnit(BitSet ids) {
        int[] counts = new int[highestUnit + 1];
        long[] words = ids.toLongArray();
        for (int word = 0; word < words.length; word++) {
            for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                counts[units[word * Long.SIZE + Long.numberOfTrailingZeros(bits)]]++;
            }
        }
        return counts;
    }

    BitSet casesOf(BitSet ids) {
        BitSet found = new BitSet();
        for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
            found.set(cases[id]);
        }
        found.clear(0);
        return found;
    }
}

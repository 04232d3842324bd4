package org.kartotek.audit.effects;

import java.util.BitSet;
import java.util.StringJoiner;

/** Writes a set of ids as text, such as {@code 1-250,260}. */
final class IdRanges {
    private IdRanges() {}

    static String write(BitSet ids) {
        StringJoiner text = new StringJoiner(",");
        int first = ids.nextSetBit(0);
        while (first >= 0) {
            int last = ids.nextClearBit(first) - 1;
            text.add(first == last ? Integer.toString(first) : first + "-" + last);
            first = ids.nextSetBit(last + 1);
        }
        return text.toString();
    }

    static BitSet read(String text) {
        BitSet ids = new BitSet();
        if (!text.isEmpty()) {
            for (String range : text.split(",", -1)) {
                String[] ends = range.split("-", -1);
                ids.set(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]) + 1);
            }
        }
        return ids;
    }
}

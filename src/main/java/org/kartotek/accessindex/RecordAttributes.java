package org.kartotek.accessindex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.kartotek.access.Level;

/** The unit, level and case of each of an authority's records, by id. It is not changed once it is made. */
@SuppressWarnings("EnumOrdinal") // Spans hold a level as its ordinal.
public final class RecordAttributes {
    static final RecordAttributes EMPTY = new RecordAttributes();

    private static final int BLOCK_BITS = 12;
    private static final int BLOCK = 1 << BLOCK_BITS;

    private final BitSet records = new BitSet();
    private final List<BitSet> levels =
            Stream.generate(BitSet::new).limit(Level.values().length).toList();

    /** A block holds the units of {@link #BLOCK} records, and then their cases. Copies share the unchanged blocks. */
    private final List<int[]> blocks = new ArrayList<>();

    private int highestUnit;
    private int highestCase;

    private RecordAttributes() {}

    /** A copy with the lost rows removed and the gained ones added. A record has only one row at a time. */
    RecordAttributes withChanges(Spans.Cursor lost, Spans.Cursor gained) {
        RecordAttributes next = new RecordAttributes();
        next.blocks.addAll(blocks);
        next.highestUnit = highestUnit;
        next.highestCase = highestCase;
        for (int level = 0; level < levels.size(); level++) {
            next.levels.get(level).or(levels.get(level));
        }
        BitSet copiedBlocks = new BitSet();
        while (lost.next()) {
            next.levels.get(lost.value(SpanKind.LEVEL)).clear(lost.id());
        }
        while (gained.next()) {
            next.addRow(gained, copiedBlocks);
        }
        next.levels.forEach(next.records::or);
        return next;
    }

    /** The set is shared, and must not be changed. */
    BitSet records() {
        return records;
    }

    public BitSet atLevel(Level level) {
        return levels.get(level.ordinal());
    }

    /** The counts are indexed by the unit's number. The records must be of this authority. */
    int[] countByUnit(BitSet ids) {
        int[] counts = new int[highestUnit + 1];
        long[] words = ids.toLongArray();
        for (int word = 0; word < words.length; word++) {
            int[] block = blocks.get((word * Long.SIZE) >> BLOCK_BITS);
            int start = word * Long.SIZE % BLOCK;
            for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                counts[block[start + Long.numberOfTrailingZeros(bits)]]++;
            }
        }
        return counts;
    }

    BitSet casesOf(BitSet ids) {
        long[] found = new long[highestCase / Long.SIZE + 1];
        long[] words = ids.toLongArray();
        for (int word = 0; word < words.length; word++) {
            int[] block = blocks.get((word * Long.SIZE) >> BLOCK_BITS);
            int start = BLOCK + word * Long.SIZE % BLOCK;
            for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                int caseId = block[start + Long.numberOfTrailingZeros(bits)];
                found[caseId >> 6] |= 1L << caseId;
            }
        }
        // Case 0 stands for none.
        found[0] &= ~1L;
        return BitSet.valueOf(found);
    }

    private void addRow(Spans.Cursor row, BitSet copiedBlocks) {
        int number = row.id() >> BLOCK_BITS;
        while (blocks.size() <= number) {
            blocks.add(new int[0]);
        }
        if (!copiedBlocks.get(number)) {
            copiedBlocks.set(number);
            blocks.set(number, Arrays.copyOf(blocks.get(number), 2 * BLOCK));
        }
        int[] block = blocks.get(number);
        block[row.id() % BLOCK] = row.value(SpanKind.UNIT);
        block[BLOCK + row.id() % BLOCK] = row.value(SpanKind.CASE_ID);
        levels.get(row.value(SpanKind.LEVEL)).set(row.id());
        highestUnit = Math.max(highestUnit, row.value(SpanKind.UNIT));
        highestCase = Math.max(highestCase, row.value(SpanKind.CASE_ID));
    }
}

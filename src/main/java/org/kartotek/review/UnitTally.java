package org.kartotek.review;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kartotek.organisation.NamedParty;
import org.kartotek.search.RecordsAt;

/** Counts a set of records by the unit that holds them. */
public final class UnitTally {
    private final List<NamedParty> units;
    private int[] unitOfRecord = new int[0];

    public UnitTally(RecordsAt records, List<NamedParty> units) {
        this.units = units;
        for (int unit = 0; unit < units.size(); unit++) {
            BitSet held = records.ofUnit(units.get(unit).party().key());
            if (held.length() > unitOfRecord.length) {
                unitOfRecord = Arrays.copyOf(unitOfRecord, held.length());
            }
            for (int id = held.nextSetBit(0); id >= 0; id = held.nextSetBit(id + 1)) {
                unitOfRecord[id] = unit;
            }
        }
    }

    /** In the order of the units, leaving out those with none. The records must be held in these units. */
    public Map<NamedParty, Long> count(BitSet ids) {
        long[] counts = new long[units.size()];
        ids.stream().forEach(id -> counts[unitOfRecord[id]]++);
        Map<NamedParty, Long> byUnit = new LinkedHashMap<>();
        IntStream.range(0, counts.length)
                .filter(unit -> counts[unit] > 0)
                .forEach(unit -> byUnit.put(units.get(unit), counts[unit]));
        return byUnit;
    }
}

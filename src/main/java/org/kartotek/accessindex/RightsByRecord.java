package org.kartotek.accessindex;

import java.util.BitSet;
import java.util.List;
import org.kartotek.access.Right;

/** A right for every record, kept as three sets: the records with at least each of the three rights. */
public final class RightsByRecord {
    private static final List<Right> RIGHTS = List.of(Right.READ, Right.WRITE_DOCUMENTS, Right.FULL_WRITE);

    private final List<BitSet> atLeast = List.of(new BitSet(), new BitSet(), new BitSet());

    public Right of(long id) {
        return RIGHTS.reversed().stream()
                .filter(right -> recordsWithAtLeast(right).get(Math.toIntExact(id)))
                .findFirst()
                .orElse(Right.NONE);
    }

    public void set(long id, Right right) {
        RIGHTS.forEach(threshold -> recordsWithAtLeast(threshold).set(Math.toIntExact(id), right.atLeast(threshold)));
    }

    public BitSet exactly(Right right) {
        BitSet ids = (BitSet) recordsWithAtLeast(right).clone();
        RIGHTS.stream()
                .filter(higher -> !right.atLeast(higher))
                .forEach(higher -> ids.andNot(recordsWithAtLeast(higher)));
        return ids;
    }

    public BitSet differingFrom(RightsByRecord other) {
        BitSet differing = new BitSet();
        for (Right right : RIGHTS) {
            BitSet ids = (BitSet) recordsWithAtLeast(right).clone();
            ids.xor(other.recordsWithAtLeast(right));
            differing.or(ids);
        }
        return differing;
    }

    /** Gives each of the records at least this right. */
    void raise(BitSet ids, Right right) {
        RIGHTS.stream()
                .filter(right::atLeast)
                .forEach(threshold -> recordsWithAtLeast(threshold).or(ids));
    }

    private BitSet recordsWithAtLeast(Right right) {
        return atLeast.get(RIGHTS.indexOf(right));
    }
}

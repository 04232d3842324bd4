package org.kartotek.accessindex;

import java.util.BitSet;
import java.util.List;
import org.kartotek.access.Right;

/** A right for every record, kept as three sets: the records with at least each of the three rights. */
public final class RightsByRecord {
    private static final List<Right> HELD = List.of(Right.READ, Right.WRITE_DOCUMENTS, Right.FULL_WRITE);

    private final List<BitSet> atLeast = List.of(new BitSet(), new BitSet(), new BitSet());

    public Right of(long id) {
        return HELD.reversed().stream()
                .filter(right -> tier(right).get(Math.toIntExact(id)))
                .findFirst()
                .orElse(Right.NONE);
    }

    public void set(long id, Right right) {
        HELD.forEach(threshold -> tier(threshold).set(Math.toIntExact(id), right.atLeast(threshold)));
    }

    public BitSet exactly(Right right) {
        BitSet ids = (BitSet) tier(right).clone();
        HELD.stream().filter(higher -> !right.atLeast(higher)).forEach(higher -> ids.andNot(tier(higher)));
        return ids;
    }

    public BitSet differingFrom(RightsByRecord other) {
        BitSet differing = new BitSet();
        for (Right right : HELD) {
            BitSet ids = (BitSet) tier(right).clone();
            ids.xor(other.tier(right));
            differing.or(ids);
        }
        return differing;
    }

    /** Gives each of the records at least this right. */
    void raise(BitSet ids, Right right) {
        HELD.stream().filter(right::atLeast).forEach(threshold -> tier(threshold).or(ids));
    }

    private BitSet tier(Right right) {
        return atLeast.get(HELD.indexOf(right));
    }
}

package org.kartotek.accessindex;

import java.util.BitSet;
import java.util.List;
import org.kartotek.access.Right;

/** A right for every record, in three bits each. */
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
        HELD.forEach(tier -> tier(tier).set(Math.toIntExact(id), right.atLeast(tier)));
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

    void raise(BitSet ids, Right right) {
        HELD.stream().filter(right::atLeast).forEach(tier -> tier(tier).or(ids));
    }

    private BitSet tier(Right right) {
        return atLeast.get(HELD.indexOf(right));
    }
}

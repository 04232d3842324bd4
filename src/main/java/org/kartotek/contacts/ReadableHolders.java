package org.kartotek.contacts;

import java.util.BitSet;
import java.util.function.Supplier;

/** The records that one viewer can read, and the cases that they can open. Those are worked out only if one is asked about. */
final class ReadableHolders {

    private static final long[] NOT_KNOWN = {};

    /** The records' bits, and then the cases'. */
    private final long[][] byKind;

    private final Supplier<BitSet> cases;

    ReadableHolders(BitSet records, Supplier<BitSet> cases) {
        this.byKind = new long[][] {records.toLongArray(), NOT_KNOWN};
        this.cases = cases;
    }

    /** Is 1 for a holder that is readable, and else 0. A caller can use it without a branch, which would often be guessed wrong. */
    long bit(int holder) {
        long[] words = byKind[holder & 1];
        if (words == NOT_KNOWN) {
            words = cases.get().toLongArray();
            byKind[1] = words;
        }
        int id = ContactDocuments.idOf(holder);
        return id >>> 6 < words.length ? words[id >>> 6] >>> id & 1 : 0;
    }
}

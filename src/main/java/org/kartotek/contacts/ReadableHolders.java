package org.kartotek.contacts;

import java.util.BitSet;
import java.util.function.Supplier;

/** The records that one viewer can read, and the cases that they can open. Those are worked out only if one is asked about. */
final class ReadableHolders {

    /** The records' bits, and then the cases'. */
    private final long[][] byKind;

    private final Supplier<BitSet> cases;
    private boolean areCasesKnown;

    ReadableHolders(BitSet records, Supplier<BitSet> cases) {
        this.byKind = new long[][] {records.toLongArray(), {}};
        this.cases = cases;
    }

    /** Is 1 for a holder that is readable, and else 0. A caller can use it without a branch, which would often be guessed wrong. */
    long bit(int holder) {
        if (!areCasesKnown && ContactDocuments.isCase(holder)) {
            byKind[1] = cases.get().toLongArray();
            areCasesKnown = true;
        }
        long[] words = byKind[holder & 1];
        int id = ContactDocuments.idOf(holder);
        return id >>> 6 < words.length ? words[id >>> 6] >>> id & 1 : 0;
    }
}

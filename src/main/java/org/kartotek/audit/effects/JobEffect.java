package org.kartotek.audit.effects;

import java.time.Instant;
import java.util.BitSet;

/**
 * The one entry of the change log with which a long job changed many records and cases. Every fact that the job made
 * begins with this entry. The entries for the single records and cases follow later, dated as this one.
 *
 * @param records the records that it created or changed; the set is shared, and must not be changed
 * @param cases likewise the cases, with those that got their first record
 */
public record JobEffect(long sequence, long jobId, Instant at, String actor, BitSet records, BitSet cases) {
    /** What a row that the job stores beforehand has in {@code began}, until it gets the number of the effect. */
    public static long markOf(long jobId) {
        return -jobId;
    }

    public static boolean isMark(long began) {
        return began < 0;
    }

    public long mark() {
        return markOf(jobId);
    }
}

package org.kartotek.audit.due;

/** One kind of change that is set for a moment. */
public interface DueSource {
    /** An expression on the table {@code change_head} that gives the next such moment in milliseconds, or null. */
    String nextDueColumn();

    /** Makes what is due by that moment, inside a write that is dated at it. There may be nothing. */
    void applyDue(long moment);
}

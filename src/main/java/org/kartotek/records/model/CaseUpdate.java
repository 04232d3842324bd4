package org.kartotek.records.model;

import org.jspecify.annotations.Nullable;

/**
 * What is to happen to a case, decided on that revision of it.
 *
 * @param details null if they stay; in a long job only the status, the holder and the restriction may change
 * @param recoveryReason set if an administrator recovers the case
 */
public record CaseUpdate(
        long revision,
        @Nullable CaseDetails details,
        Contents contents,
        @Nullable String recoveryReason) {
    /** A case that has never held a record, or counts as empty again, can be opened by its responsible. */
    public enum Contents {
        SAME,
        FILLED,
        EMPTIED
    }

    public static final CaseUpdate FIRST_RECORD = new CaseUpdate(0, null, Contents.FILLED, null);

    public CaseUpdate(long revision, CaseDetails details) {
        this(revision, details, Contents.SAME, null);
    }
}

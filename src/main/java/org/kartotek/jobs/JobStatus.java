package org.kartotek.jobs;

import org.kartotek.access.Keyed;

/** How far a job has come. The name is stored, so a constant is never renamed. */
public enum JobStatus implements Keyed {
    /** An earlier job that changes data has not ended yet. */
    WAITING,
    RUNNING,
    /** It has taken effect and can no longer be cancelled. Its entries in the audit trail are being written. */
    FINISHING,
    DONE,
    CANCELLED,
    FAILED;

    public boolean canBeCancelled() {
        return this == WAITING || this == RUNNING;
    }

    public boolean hasEnded() {
        return this == DONE || this == CANCELLED || this == FAILED;
    }
}

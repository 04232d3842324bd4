package org.kartotek.jobs;

import org.kartotek.access.Keyed;

/** What a long job does. The name is stored, so a constant is never renamed. */
public enum JobKind implements Keyed {
    IMPORT,
    BULK_CHANGE,
    HANDOVER,
    BACKUP,
    CHAIN_CHECK,
    INDEX_REBUILD,
    MAIL_CATCH_UP;

    /** Jobs that change records or cases run one at a time, in the order in which they were started. */
    boolean changesData() {
        return this == IMPORT || this == BULK_CHANGE || this == HANDOVER;
    }
}

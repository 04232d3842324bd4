package org.kartotek.records.model;

import java.util.BitSet;

/** What a {@link JobPrepared} said of these no longer holds. It can be fired under the write lock. */
public record JobUnprepared(long jobId, BitSet records, BitSet cases) {}

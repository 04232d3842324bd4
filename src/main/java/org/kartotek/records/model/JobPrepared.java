package org.kartotek.records.model;

import java.util.BitSet;

/** A long job has stored, still hidden, what it will do to these. It is fired outside any transaction. */
public record JobPrepared(long jobId, BitSet records, BitSet cases) {}

package org.kartotek.records.model;

import java.util.BitSet;

/** A long job will never take effect. The ids of the records and cases that it would have made are not used again. */
public record JobDiscarded(long jobId, BitSet newRecords, BitSet newCases) {}

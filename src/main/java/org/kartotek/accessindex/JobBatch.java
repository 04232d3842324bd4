package org.kartotek.accessindex;

import java.util.List;

/**
 * Some records and cases that a long job will change when it takes effect.
 *
 * @param readAt the head of the change log when they were read
 * @param newRecords those of the records that the job creates, and that nobody can see yet
 * @param newCases likewise for the cases
 */
public record JobBatch(
        long jobId, long readAt, List<Long> records, List<Long> cases, List<Long> newRecords, List<Long> newCases) {}

package org.kartotek.accessindex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** What one index has worked out for a long job that has not taken effect yet. Only one such job runs at a time. */
public final class Preparation {

    /** The records and cases for which the work is done, as they were at {@code since} or later. */
    record Done(long jobId, long since, BitSet records, BitSet cases, List<PreparedSpans> spans) {
        static Done nothing(long jobId, long since) {
            return new Done(jobId, since, new BitSet(), new BitSet(), new ArrayList<>());
        }
    }

    private Done done = Done.nothing(0, 0);
    private final BitSet outdatedRecords = new BitSet();
    private final BitSet outdatedCases = new BitSet();

    /** Notes that the index need not read these again when the job takes effect. */
    public synchronized void add(JobBatch batch, List<Long> records, List<Long> cases) {
        if (done.jobId() != batch.jobId()) {
            reset(batch.jobId(), batch.readAt());
        }
        add(records, done.records(), outdatedRecords);
        add(cases, done.cases(), outdatedCases);
    }

    synchronized void add(JobBatch batch, PreparedSpans spans) {
        add(batch, batch.records(), batch.cases());
        done.spans().add(spans);
    }

    public synchronized void markOutdated(BitSet records, BitSet cases) {
        outdatedRecords.or(records);
        outdatedCases.or(cases);
    }

    public synchronized void forget(long jobId) {
        if (done.jobId() == jobId) {
            reset(0, 0);
        }
    }

    /** Is 0 if nothing has been prepared. */
    synchronized long jobId() {
        return done.jobId();
    }

    /** Hands over and forgets what is done for that job. */
    synchronized Done take(long jobId) {
        if (done.jobId() != jobId) {
            return Done.nothing(jobId, Long.MAX_VALUE);
        }
        Done taken = done;
        taken.records().andNot(outdatedRecords);
        taken.cases().andNot(outdatedCases);
        reset(0, 0);
        return taken;
    }

    private void reset(long jobId, long since) {
        done = Done.nothing(jobId, since);
        outdatedRecords.clear();
        outdatedCases.clear();
    }

    /** An id that comes twice has two sets of spans, so neither is used. */
    private static void add(List<Long> ids, BitSet done, BitSet outdated) {
        for (long id : ids) {
            (done.get(Math.toIntExact(id)) ? outdated : done).set(Math.toIntExact(id));
        }
    }
}

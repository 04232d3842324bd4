package org.kartotek.records.plans;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.common.Caller;
import org.kartotek.jobs.Job;

/** The plan of one job, and the ids of the hidden rows that have been stored for it. */
record StoredPlan(
        Job job,
        Caller owner,
        Plan plan,
        StepWriter writer,
        Map<String, Long> newRecordIds,
        Map<String, Long> newCaseIds) {
    StoredPlan(Job job, Caller owner, Plan plan, StepWriter writer) {
        this(job, owner, plan, writer, new HashMap<>(), new HashMap<>());
    }

    long mark() {
        return JobEffect.markOf(job.id());
    }

    BitSet allRecords() {
        return bits(newRecordIds.values(), plan.records().all().keySet());
    }

    BitSet allCases() {
        if (newCaseIds.size() != plan.newCases().size()) {
            throw new IllegalStateException("A case of the plan was not stored.");
        }
        return bits(newCaseIds.values(), plan.cases().all().keySet());
    }

    static BitSet bits(Collection<Long> some, Collection<Long> more) {
        BitSet ids = new BitSet();
        Stream.concat(some.stream(), more.stream()).forEach(id -> ids.set(Math.toIntExact(id)));
        return ids;
    }
}

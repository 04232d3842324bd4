package org.kartotek.records.plans;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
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
        BitSet ids = bits(newRecordIds.values());
        ids.or(bits(plan.records().all().keySet()));
        return ids;
    }

    BitSet allCases() {
        if (newCaseIds.size() != plan.newCases().size()) {
            throw new IllegalStateException("A case of the plan was not stored.");
        }
        BitSet ids = bits(newCaseIds.values());
        ids.or(bits(plan.cases().all().keySet()));
        return ids;
    }

    static BitSet bits(Collection<Long> numbers) {
        BitSet ids = new BitSet();
        numbers.forEach(id -> ids.set(Math.toIntExact(id)));
        return ids;
    }
}

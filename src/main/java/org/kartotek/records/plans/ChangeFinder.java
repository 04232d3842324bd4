package org.kartotek.records.plans;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.BitSet;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogHead;
import org.kartotek.records.storage.PastAccess;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.store.EntityLoader;

/** Finds out what others have changed while a plan was being made. */
@ApplicationScoped
public class ChangeFinder {
    @Inject
    private ChangeLog log;

    @Inject
    private RecordRepository repository;

    @Inject
    private EntityLoader entityLoader;

    /** The changes after one entry and up to another. Call this inside a read or a write. */
    Changes between(LogHead after, LogHead upTo) {
        if (after.effectiveSequence() == upTo.effectiveSequence()) {
            return new Changes(new BitSet(), new BitSet());
        }
        ChangeLog.Touched touched = log.findTouched(after.sequence(), upTo.sequence(), action -> true);
        BitSet cases = (BitSet) touched.cases().clone();
        cases.or(touched.casesOfRecords());
        for (PastAccess past :
                entityLoader.loadWhere(PastAccess.class, "record_id", EntityLoader.listOf(touched.records()))) {
            Long formerCase = past.access().caseId();
            if (formerCase != null) {
                cases.set(Math.toIntExact(formerCase));
            }
        }
        BitSet records = (BitSet) touched.records().clone();
        for (long caseId : EntityLoader.listOf(touched.cases())) {
            repository.idsOnCase(caseId).forEach(id -> records.set(Math.toIntExact(id)));
        }
        return new Changes(records, cases);
    }
}

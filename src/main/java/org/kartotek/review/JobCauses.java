package org.kartotek.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Objects;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogEntry;
import org.kartotek.history.AccessHistory;

/** Finds what a long job logged for one record, which says more than the one entry with which the job took effect. */
@ApplicationScoped
public class JobCauses {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ChangeLog log;

    /** Returns the record's own entry or its case's. Any other cause, and one not yet followed by those, stays. */
    LogEntry inDetail(LogEntry cause, AccessHistory history) {
        if (cause.action() != Action.JOB_TOOK_EFFECT) {
            return cause;
        }
        for (LogEntry entry : log.entriesOfRecord(history.id()).reversed()) {
            if (entry.at().equals(cause.at())) {
                return entry;
            }
        }
        Long caseId = Objects.requireNonNull(history.states().floorEntry(cause.sequence()))
                .getValue()
                .caseId();
        if (caseId == null) {
            return cause;
        }
        return entities
                .createQuery(
                        "SELECT e FROM LogEntry e WHERE e.id > :effect AND e.madeAt = :at AND e.caseId = :onCase AND e.recordId IS NULL",
                        LogEntry.class)
                .setParameter("effect", cause.sequence())
                .setParameter("at", cause.at().toEpochMilli())
                .setParameter("onCase", caseId)
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst()
                .orElse(cause);
    }
}

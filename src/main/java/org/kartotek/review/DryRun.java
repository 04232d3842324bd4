package org.kartotek.review;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kartotek.access.RecordFacts;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.search.IndexSource;
import org.kartotek.store.Rows;

/** Makes a change for real, notes what it did to the facts, and rolls it back. A preview can then not differ from the save. */
@ApplicationScoped
public class DryRun {
    /** Before is empty for a new record. */
    record Shift(Optional<RecordFacts> before, RecordFacts after) {}

    /** The records are those that were touched, by the shift that they went through. */
    record Outcome(Viewer viewer, long sequence, Organisation after, Map<Shift, List<Long>> records) {}

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AccessGuard guard;

    @Inject
    private ChangeLog log;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private IndexSource source;

    @Inject
    private AccessHistoryRepository histories;

    @Writes
    @Transactional
    Outcome run(Caller caller, Runnable change) {
        Viewer viewer = guard.viewer(caller);
        long before = log.head().sequence();
        change.run();
        Map<Shift, List<Long>> records = new HashMap<>();
        if (log.isRolledBack()) {
            return new Outcome(viewer, before, viewer.directory(), records);
        }
        entities.flush();
        Rows.batches(source.recordsTouched(before))
                .flatMap(batch -> histories.load(batch).stream())
                .forEach(history -> records.computeIfAbsent(
                                new Shift(history.factsAt(before), history.facts()), shift -> new ArrayList<>())
                        .add(history.id()));
        Outcome outcome = new Outcome(viewer, before, organisations.current(), records);
        transaction.setRollbackOnly();
        return outcome;
    }
}

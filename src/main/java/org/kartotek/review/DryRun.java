package org.kartotek.review;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kartotek.access.Grant;
import org.kartotek.access.RecordFacts;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.DatedGrant;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.store.EntityLoader;

/**
 * Makes a change for real, notes what it did to the facts, and rolls it back, so that a preview cannot differ from
 * saving.
 */
@ApplicationScoped
public class DryRun {
    /** A record's facts before and after the change. A new record has none before. {@code ends} are those of the shares afterwards. */
    record Transition(Optional<RecordFacts> before, RecordFacts after, Map<Grant, Instant> ends) {
        Transition(Optional<RecordFacts> before, RecordFacts after) {
            this(before, after, Map.of());
        }
    }

    /** {@code records} groups the ids of the touched records, so that each transition is decided only once. */
    record Outcome(Viewer viewer, long sequence, Organisation after, Map<Transition, List<Long>> records) {}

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
    private RecordRepository repository;

    @Inject
    private AccessHistoryRepository histories;

    @Writes
    @Transactional
    Outcome run(Caller caller, Runnable change) {
        Viewer viewer = guard.viewer(caller);
        // Shares may have ended while this write waited for the lock, and that is not its doing.
        long before = log.change().sequence();
        change.run();
        Map<Transition, List<Long>> records = new HashMap<>();
        if (log.isRolledBack()) {
            return new Outcome(viewer, before, viewer.organisation(), records);
        }
        entities.flush();
        EntityLoader.batches(touchedRecords(before))
                .flatMap(batch -> histories.load(batch).stream())
                .forEach(history -> {
                    Transition transition = new Transition(
                            history.factsAt(before), history.facts(), history.endsAt(DatedGrant.NOT_ENDED - 1));
                    records.computeIfAbsent(transition, key -> new ArrayList<>())
                            .add(history.id());
                });
        Outcome outcome = new Outcome(viewer, before, organisations.current(), records);
        transaction.setRollbackOnly();
        return outcome;
    }

    /** The records that were changed after that log entry, or whose case's restriction was. */
    private BitSet touchedRecords(long after) {
        BitSet ids = log.findTouched(after, Long.MAX_VALUE, action -> true).records();
        BitSet cases =
                log.findTouched(after, Long.MAX_VALUE, Action::restrictsCase).cases();
        cases.stream().forEach(caseId -> repository.idsOnCase(caseId).forEach(id -> ids.set(Math.toIntExact(id))));
        return ids;
    }
}

package org.kartotek.records.storage;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.records.model.RecordId;
import org.kartotek.store.WritePrefetch;

/**
 * Loads a record with its case, grants and text before the write lock is taken. If the log then shows that any of that
 * may have changed, the entities are detached, and the write loads them again.
 */
@ApplicationScoped
public class RecordPrefetch implements WritePrefetch {
    private static final String RECORD_CASE_AND_GRANTS = "SELECT r, c, g FROM StoredRecord r"
            + " LEFT JOIN StoredCase c ON c.id = r.caseId LEFT JOIN StoredGrant g ON g.recordId = r.id WHERE r.id = :id";

    @PersistenceContext
    private EntityManager entities;

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @Inject
    private EndedInBatch endedInBatch;

    @Override
    public OptionalLong load(Object[] arguments) {
        for (Object argument : arguments) {
            if (argument instanceof RecordId id && id.number().isPresent()) {
                return load(id.number().getAsLong()) ? id.number() : OptionalLong.empty();
            }
        }
        return OptionalLong.empty();
    }

    /** Returns what was loaded, if it is that record and still holds. It does so once, since the write may change it. */
    Optional<LoadedRecord> take(RecordId id) {
        if (transaction.getResource(RecordPrefetch.class) instanceof LoadedRecord loaded) {
            transaction.putResource(RecordPrefetch.class, null);
            if (id.number().orElse(0) == loaded.id() && entities.contains(loaded.record())) {
                endedInBatch.apply(loaded.grants());
                return Optional.of(loaded);
            }
        }
        return Optional.empty();
    }

    private boolean load(long id) {
        List<Object[]> rows = entities.createQuery(RECORD_CASE_AND_GRANTS, Object[].class)
                .setParameter("id", id)
                .getResultList();
        if (rows.isEmpty()) {
            return false;
        }
        StoredRecord record = (StoredRecord) rows.getFirst()[0];
        StoredCase onCase = (StoredCase) rows.getFirst()[1];
        // A long job's rows are left to JobRows. An empty case changes with an entry about another record.
        if (JobEffect.isMark(record.began())
                || (onCase != null && !onCase.facts().hasHeldRecord())) {
            return false;
        }
        List<StoredGrant> grants = rows.stream()
                .flatMap(row -> Stream.ofNullable((StoredGrant) row[2]))
                .sorted(Comparator.comparingLong(grant -> grant.origin().id()))
                .toList();
        entities.find(StoredBody.class, id);
        transaction.putResource(RecordPrefetch.class, new LoadedRecord(record, onCase, grants));
        return true;
    }
}

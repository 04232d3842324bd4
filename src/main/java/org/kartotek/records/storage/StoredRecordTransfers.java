package org.kartotek.records.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.organisation.editing.RecordTransfers;
import org.kartotek.store.EntityLoader;

/** Moves the records of a user who goes from one unit to another. */
@ApplicationScoped
public class StoredRecordTransfers implements RecordTransfers {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private RecordRepository repository;

    @Inject
    private RecordWriter writer;

    @Inject
    private ChangeLog log;

    @Override
    public boolean holdsRecords(String username, String unit) {
        return !held(username, unit).setMaxResults(1).getResultList().isEmpty();
    }

    @Override
    public void move(String actor, String username, String fromUnit, String toUnit) {
        EntityLoader.batches(held(username, fromUnit).getResultList()).forEach(batch -> {
            repository
                    .load(batch)
                    .forEach(loaded -> writer.changeAccess(
                            actor,
                            Action.RECORD_MOVED,
                            loaded,
                            loaded.record().access().heldBy(Party.user(username), toUnit)));
            log.change().flush();
        });
    }

    private TypedQuery<Long> held(String username, String unit) {
        return entities.createQuery(
                        "SELECT r.id FROM StoredRecord r WHERE r.responsible = :user AND r.unit = :unit", Long.class)
                .setParameter("user", Party.user(username).toString())
                .setParameter("unit", unit);
    }
}

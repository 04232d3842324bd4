package org.kartotek.records.parties;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.organisation.editing.RecordTransfers;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.store.EntityLoader;

/** Moves the records of a user who goes from one unit to another. */
@ApplicationScoped
public class StoredRecordTransfers implements RecordTransfers {
    @Inject
    private RecordRepository repository;

    @Inject
    private RecordWriter writer;

    @Inject
    private ChangeLog log;

    @Override
    public boolean holdsRecords(String username, String unit) {
        return batchesHeld(username, unit).anyMatch(batch -> !batch.isEmpty());
    }

    @Override
    public void move(String actor, String username, String fromUnit, String toUnit) {
        batchesHeld(username, fromUnit).forEach(batch -> {
            for (LoadedRecord loaded : batch) {
                RecordAccess moved = loaded.record().access().heldBy(Party.user(username), toUnit);
                writer.changeAccess(actor, Action.RECORD_MOVED, loaded, moved);
            }
            log.change().flush();
        });
    }

    private Stream<List<LoadedRecord>> batchesHeld(String username, String unit) {
        Party user = Party.user(username);
        return EntityLoader.batches(repository.idsHeldBy(user, unit))
                .map(ids -> repository.load(ids).stream()
                        .filter(loaded -> loaded.facts().responsible().equals(user)
                                && loaded.facts().unit().equals(unit))
                        .toList());
    }
}

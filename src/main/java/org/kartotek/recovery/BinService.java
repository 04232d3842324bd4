package org.kartotek.recovery;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Precondition;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.Status;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.store.EntityLoader;

/** Deletes and restores records. A record in the bin has no grants, so it is gone from every list and report. */
@Stateless
public class BinService {
    public record BinnedRecord(long id, String title, NamedParty responsible, String version) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordRepository repository;

    @Inject
    private RecordWriter writer;

    @Inject
    private ChangeLog log;

    /**
     * A record that was ever shared, reallocated or sent out cannot be deleted, since others may have relied on it.
     *
     * @return the number of its case, if the caller could open that only through this record
     */
    @Writes
    public Optional<String> delete(Caller caller, RecordId id, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, id, Right.FULL_WRITE);
        precondition.check(loaded.record().version());
        Refusal refusal = refusalToDelete(loaded);
        if (refusal != null) {
            throw refusal;
        }
        Optional<StoredCase> onCase = loaded.caseSeenBy(viewer.person());
        writer.changeAccess(
                viewer.username(),
                Action.RECORD_BINNED,
                loaded,
                loaded.record().access().inBin(true));
        return onCase.filter(stored -> !guard.canOpen(viewer.person(), stored)).map(StoredCase::number);
    }

    /** Whether the record is one that someone with full write access could delete. */
    @Reads
    public boolean canBeDeleted(Caller caller, RecordId id) {
        return refusalToDelete(guard.requireRecord(guard.viewer(caller), id, Right.READ)) == null;
    }

    /** The records on which the caller would have full write access if they were restored. */
    @Reads
    public List<BinnedRecord> list(Caller caller) {
        Viewer viewer = guard.viewer(caller);
        List<Long> ids = entities.createQuery(
                        "SELECT r.id FROM StoredRecord r WHERE r.binned = TRUE ORDER BY r.id DESC", Long.class)
                .getResultList();
        return EntityLoader.batches(ids)
                .flatMap(batch -> repository.load(batch).stream())
                .filter(loaded -> mayRestore(viewer, loaded))
                .map(loaded -> new BinnedRecord(
                        loaded.id(),
                        loaded.record().metadata().title(),
                        viewer.organisation().named(loaded.facts().responsible()),
                        loaded.record().version()))
                .toList();
    }

    @Writes
    public void restore(Caller caller, RecordId id, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.findInAuthority(viewer, id).orElse(null);
        if (loaded == null || !mayRestore(viewer, loaded)) {
            throw Refusal.notFound("record");
        }
        precondition.check(loaded.record().version());
        writer.changeAccess(
                viewer.username(),
                Action.RECORD_RESTORED,
                loaded,
                loaded.record().access().inBin(false));
    }

    private static boolean mayRestore(Viewer viewer, LoadedRecord loaded) {
        RecordFacts facts = loaded.facts();
        return facts.binned()
                && RecordRules.decide(viewer.person(), facts.restored()).right() == Right.FULL_WRITE;
    }

    private @Nullable Refusal refusalToDelete(LoadedRecord loaded) {
        if (!loaded.grants().isEmpty()) {
            return Refusal.conflict("was_shared");
        }
        if (loaded.record().metadata().status() == Status.CLOSED) {
            return Refusal.conflict("record_completed");
        }
        boolean wasSent = loaded.record().hasHadCorrespondents()
                && log.entriesOfRecord(loaded.id()).stream().anyMatch(entry -> entry.action() == Action.DISPATCHED);
        return wasSent ? Refusal.conflict("was_sent") : null;
    }
}

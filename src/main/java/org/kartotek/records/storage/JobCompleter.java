package org.kartotek.records.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.records.model.CaseUpdate;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.store.EntityLoader;

/**
 * Brings rows up to date with a job that has taken effect, and logs an entry for each. Nobody's access changes by that.
 * A row that is up to date already is passed over.
 */
@ApplicationScoped
public class JobCompleter {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private EntityLoader entityLoader;

    @Inject
    private ChangeLog log;

    @Inject
    private Event<RecordEvent> events;

    public void completeRecords(JobEffect effect, List<Long> ids) {
        Map<Long, PlannedRecord> planned = entityLoader.loadWhere(PlannedRecord.class, "id", ids).stream()
                .collect(Collectors.toMap(plan -> plan.id, plan -> plan));
        List<StoredRecord> records = entityLoader.loadWhere(StoredRecord.class, "id", ids).stream()
                .filter(record -> record.began() == effect.mark() || planned.containsKey(record.id()))
                .sorted(Comparator.comparingLong(StoredRecord::id))
                .toList();
        if (records.isEmpty()) {
            return;
        }
        Map<Long, List<StoredGrant>> grants = entityLoader.loadWhere(StoredGrant.class, "record_id", ids).stream()
                .sorted(Comparator.comparingLong(grant -> grant.origin().id()))
                .collect(Collectors.groupingBy(StoredGrant::recordId));
        Map<Long, List<StoredAttachment>> attachments = planned.size() == records.size()
                ? Map.of()
                : entityLoader.loadWhere(StoredAttachment.class, "record_id", ids).stream()
                        .sorted(Comparator.comparingLong(StoredAttachment::id))
                        .collect(Collectors.groupingBy(StoredAttachment::recordId));
        List<RecordEvent> allocations = new ArrayList<>();
        for (StoredRecord record : records) {
            List<StoredGrant> held = grants.getOrDefault(record.id(), List.of());
            PlannedRecord plan = planned.get(record.id());
            if (plan == null) {
                completeNew(effect, record, held, attachments.getOrDefault(record.id(), List.of()));
            } else {
                completeChanged(effect, record, held, plan.access()).ifPresent(allocations::add);
                entities.remove(plan);
            }
        }
        // An observer may load the record, and must then find it complete.
        entities.flush();
        allocations.forEach(events::fire);
    }

    public void completeCases(JobEffect effect, List<Long> ids) {
        Map<Long, PlannedCase> planned = entityLoader.loadWhere(PlannedCase.class, "id", ids).stream()
                .collect(Collectors.toMap(plan -> plan.id, plan -> plan));
        List<StoredCase> cases = entityLoader.loadWhere(StoredCase.class, "id", ids).stream()
                .sorted(Comparator.comparingLong(StoredCase::id))
                .toList();
        Change change = log.change();
        for (StoredCase stored : cases) {
            PlannedCase plan = planned.get(stored.id());
            if (stored.began() == effect.mark()) {
                stored.beginWith(effect);
                Differences created = CaseWriter.created(stored.details(), stored.number());
                change.logPartOf(effect, Action.CASE_IMPORTED, stored.target(), created);
            } else if (plan != null) {
                CaseUpdate update = plan.updateOf(stored);
                if (update.details() != null) {
                    Action action = CaseWriter.actionOf(stored, update);
                    change.logPartOf(effect, action, stored.target(), CaseWriter.differences(stored, update));
                }
                stored.apply(update, effect.sequence()).ifPresent(entities::persist);
                entities.remove(plan);
            }
        }
        entities.flush();
    }

    private void completeNew(
            JobEffect effect, StoredRecord record, List<StoredGrant> grants, List<StoredAttachment> attachments) {
        record.beginWith(effect);
        grants.forEach(grant -> grant.beginWith(effect));
        List<Party> participants =
                grants.stream().map(grant -> grant.grant().party()).toList();
        Differences created = RecordWriter.created(record.metadata(), record.access(), participants);
        log.change().logPartOf(effect, Action.RECORD_IMPORTED, record.target(), created);
        for (StoredAttachment attachment : attachments) {
            attachment.beginWith(effect);
            log.change().logPartOf(effect, Action.DOCUMENT_ADDED, record.target(), attachment.added());
        }
    }

    /** Returns the event for a new responsible, if there is one. */
    private Optional<RecordEvent> completeChanged(
            JobEffect effect, StoredRecord record, List<StoredGrant> grants, RecordAccess access) {
        RecordAccess before = record.access();
        record.revise(record.metadata(), access, effect.sequence()).ifPresent(entities::persist);
        Change change = log.change();
        change.logPartOf(
                effect, Action.RECORD_EDITED, record.target(), access.differencesFrom(before, new Differences()));
        Party former = before.responsible();
        if (former.equals(access.responsible())) {
            return Optional.empty();
        }
        if (grants.stream().noneMatch(grant -> grant.isOfFormerResponsible(former))) {
            Grant.Origin origin = new Grant.Origin(change.nextNumber("grant"), effect.actor(), effect.at());
            entities.persist(StoredGrant.ofFormerResponsible(record.id(), former, origin, effect.sequence()));
        }
        return Optional.of(
                new RecordEvent(RecordEvent.Kind.ALLOCATED, record.id(), access.responsible(), effect.actor(), null));
    }
}

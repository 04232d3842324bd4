package org.kartotek.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.CaseFacts;
import org.kartotek.access.Grant;
import org.kartotek.access.Restriction;
import org.kartotek.records.model.DatedGrant;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.storage.JobRows;
import org.kartotek.records.storage.PastAccess;
import org.kartotek.records.storage.PastCase;
import org.kartotek.records.storage.PastRight;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.records.storage.StoredGrant;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.store.EntityLoader;
import org.kartotek.store.PartyColumn;

/** Loads the {@link AccessHistory} of records. It does not check access. */
@ApplicationScoped
public class AccessHistoryRepository {
    /** A case's restrictions, by the change with which each began. */
    public record CaseHistory(long id, String authority, NavigableMap<Long, Restriction> restrictions) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private EntityLoader entityLoader;

    @Inject
    private JobRows jobRows;

    @Inject
    private RecordRepository repository;

    public AccessHistory loadOne(long id) {
        return load(List.of(id)).getFirst();
    }

    public Map<Long, AccessHistory> loadById(Collection<Long> ids) {
        return load(ids.stream().distinct().toList()).stream()
                .collect(Collectors.toMap(AccessHistory::id, history -> history));
    }

    /**
     * Returns them in the order of the ids. It flushes and detaches all entities, so that a long scan needs little memory.
     * Each table is read before its past table, so a change that commits in between hides no earlier state.
     */
    public List<AccessHistory> load(List<Long> ids) {
        entities.flush();
        JobRows.Records rows = jobRows.records(ids);
        List<StoredRecord> records = rows.rows();
        Map<Long, NavigableMap<Long, RecordAccess>> states = new HashMap<>();
        records.forEach(record -> historyOf(states, record.id()).put(record.began(), record.access()));
        Stream.concat(rows.ended().stream(), entityLoader.loadWhere(PastAccess.class, "record_id", ids).stream())
                .forEach(past -> historyOf(states, past.recordId()).put(past.began(), past.access()));
        Set<Long> caseIds = states.values().stream()
                .flatMap(ofRecord -> ofRecord.values().stream())
                .flatMap(access -> Stream.ofNullable(access.caseId()))
                .collect(Collectors.toSet());
        Map<Long, NavigableMap<Long, Restriction>> cases =
                loadCases(caseIds).stream().collect(Collectors.toMap(CaseHistory::id, CaseHistory::restrictions));
        Map<Long, List<DatedGrant>> grants = datedGrants(rows.grants(repository.storedGrants(ids)));
        entities.clear();
        Map<Long, AccessHistory> found = records.stream()
                .collect(Collectors.toMap(
                        StoredRecord::id,
                        record -> new AccessHistory(
                                record,
                                historyOf(states, record.id()),
                                cases,
                                grants.getOrDefault(record.id(), List.of()))));
        return ids.stream().flatMap(id -> Stream.ofNullable(found.get(id))).toList();
    }

    public List<Long> findSharedRecordIds() {
        return entities.createQuery(
                        "SELECT DISTINCT g.recordId FROM StoredGrant g WHERE g.ended IS NULL ORDER BY g.recordId",
                        Long.class)
                .getResultList();
    }

    /** Maps each share's id to its record's id. */
    public Map<Long, Long> findRecordIdsOfShares(List<Long> shareIds) {
        return entityLoader.loadWhere(StoredGrant.class, "id", shareIds).stream()
                .collect(Collectors.toMap(share -> share.origin().id(), StoredGrant::recordId));
    }

    /** The message of each share that has one. The caller must check who may see it. */
    public Map<Long, String> findMessagesOfShares(List<Long> shareIds) {
        return entityLoader.loadWhere(StoredGrant.class, "id", shareIds).stream()
                .filter(share -> !share.message().isBlank())
                .collect(Collectors.toMap(share -> share.origin().id(), StoredGrant::message));
    }

    public List<CaseHistory> loadCases(Collection<Long> ids) {
        Map<Long, NavigableMap<Long, Restriction>> restrictions = new HashMap<>();
        List<CaseHistory> cases = new ArrayList<>();
        JobRows.Cases rows = jobRows.cases(ids);
        for (StoredCase stored : rows.rows()) {
            CaseFacts facts = stored.facts();
            historyOf(restrictions, stored.id()).put(stored.began(), facts.restriction());
            cases.add(new CaseHistory(stored.id(), facts.authority(), historyOf(restrictions, stored.id())));
        }
        Stream.concat(rows.ended().stream(), entityLoader.loadWhere(PastCase.class, "case_id", ids).stream())
                .forEach(past -> historyOf(restrictions, past.caseId())
                        .put(past.began(), new Restriction(PartyColumn.read(past.restriction()))));
        entities.clear();
        return cases;
    }

    private Map<Long, List<DatedGrant>> datedGrants(List<StoredGrant> stored) {
        List<Long> changeable = stored.stream()
                .filter(StoredGrant::mayHavePast)
                .map(grant -> grant.origin().id())
                .toList();
        Map<Long, List<PastRight>> pastRights = entityLoader.loadWhere(PastRight.class, "grant_id", changeable).stream()
                .sorted(Comparator.comparingLong(PastRight::began))
                .collect(Collectors.groupingBy(PastRight::grantId));
        Map<Long, List<DatedGrant>> grants = new HashMap<>();
        for (StoredGrant row : stored) {
            DatedGrant latest = row.dated();
            Grant grant = latest.grant();
            List<DatedGrant> ofRecord = grants.computeIfAbsent(row.recordId(), id -> new ArrayList<>());
            pastRights.getOrDefault(row.origin().id(), List.of()).stream()
                    .filter(past -> past.ended() <= latest.began())
                    .forEach(past -> ofRecord.add(new DatedGrant(
                            new Grant(grant.reason(), grant.party(), past.granted(), grant.origin()),
                            past.began(),
                            past.ended(),
                            past.until())));
            ofRecord.add(latest);
        }
        return grants;
    }

    private static <T> NavigableMap<Long, T> historyOf(Map<Long, NavigableMap<Long, T>> all, long id) {
        return all.computeIfAbsent(id, key -> new TreeMap<>());
    }
}

package org.kartotek.records.storage;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogHead;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.store.EntityLoader;
import org.kartotek.store.Sql;
import org.kartotek.store.WriteLock;

/** Loads records and cases without checking access. A service shows them only after asking {@code AccessGuard} or the rules. */
@ApplicationScoped
public class RecordRepository {
    /** The head tells one attempt of a read from the next. */
    private record Found(RecordId id, LogHead head, Optional<LoadedRecord> record) {}

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @Inject
    private WriteLock writeLock;

    @Inject
    private ChangeLog log;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Sql sql;

    @Inject
    private EntityLoader entityLoader;

    @Inject
    private JobRows jobRows;

    @Inject
    private RecordPrefetch prefetch;

    @Inject
    private EndedInBatch endedInBatch;

    /** A read that asks for the same record again gets what it got before. */
    public Optional<LoadedRecord> find(RecordId id) {
        if (writeLock.isHeld()) {
            return prefetch.take(id).or(() -> loadOne(id));
        }
        if (transaction.getResource(Found.class) instanceof Found last
                && last.id().equals(id)
                && last.head().equals(log.head())) {
            return last.record();
        }
        Optional<LoadedRecord> record = loadOne(id);
        transaction.putResource(Found.class, new Found(id, log.head(), record));
        return record;
    }

    public Optional<StoredCase> find(CaseId id) {
        OptionalLong number = id.number();
        return number.isEmpty()
                ? Optional.empty()
                : cases(List.of(number.getAsLong())).values().stream().findFirst();
    }

    /** In the order of the ids. */
    public List<LoadedRecord> load(List<Long> ids) {
        return RecordRows.withCases(ids, rows(ids), this::cases);
    }

    /** The records with their grants, in no order. */
    public List<RecordRows> rows(Collection<Long> ids) {
        JobRows.Records rows = jobRows.records(ids);
        Map<Long, List<StoredGrant>> grants =
                rows.grants(storedGrants(ids)).stream().collect(Collectors.groupingBy(StoredGrant::recordId));
        return rows.rows().stream()
                .map(record -> new RecordRows(record, grants.getOrDefault(record.id(), List.of())))
                .toList();
    }

    /** The records' grants in no order, and without regard to long jobs. */
    public List<StoredGrant> storedGrants(Collection<Long> recordIds) {
        return endedInBatch.apply(entityLoader.loadWhere(StoredGrant.class, "record_id", recordIds));
    }

    /** The records alone, without their cases and grants, and in no order. */
    public List<StoredRecord> records(Collection<Long> ids) {
        return jobRows.records(ids).rows();
    }

    public Map<Long, StoredCase> cases(Collection<Long> ids) {
        return jobRows.cases(ids).rows().stream().collect(Collectors.toMap(StoredCase::id, found -> found));
    }

    /** Loaded a batch at a time, so that a caller who stops early does not pay for a large case. */
    public Stream<LoadedRecord> onCase(long caseId) {
        return EntityLoader.batches(idsOnCase(caseId))
                .flatMap(batch -> load(batch).stream())
                .filter(loaded -> Objects.equals(loaded.record().access().caseId(), caseId));
    }

    /** While a long job runs, this can also name records that are hidden, or that it has moved elsewhere. */
    public List<Long> idsOnCase(long caseId) {
        return findIds("record", "planned_record", "case_id = ?", List.of(caseId));
    }

    /** Like {@link #idsOnCase}, this can name too many. */
    public List<Long> idsHeldBy(Party responsible) {
        return findIds("record", "planned_record", "responsible = ?", List.of(responsible.toString()));
    }

    /** Like {@link #idsOnCase}, this can name too many. */
    public List<Long> idsHeldBy(Party responsible, String unit) {
        return findIds(
                "record", "planned_record", "responsible = ? AND unit_key = ?", List.of(responsible.toString(), unit));
    }

    /** Whether the party is responsible for more than that many records, or for more than that many cases. */
    public boolean holdsMoreThan(Party responsible, int many) {
        String rest = " WHERE responsible = ? OFFSET " + many + " ROWS FETCH FIRST ROW ONLY";
        return Stream.of("record", "case_file")
                .anyMatch(
                        table -> sql.queryLong("SELECT id FROM " + table + rest, List.of(responsible.toString())) > 0);
    }

    /** Like {@link #idsOnCase}, this can name too many. */
    public List<Long> caseIdsHeldBy(Party responsible) {
        return findIds("case_file", "planned_case", "responsible = ?", List.of(responsible.toString()));
    }

    public Body body(long recordId) {
        return Optional.ofNullable(entities.find(StoredBody.class, recordId))
                .map(StoredBody::body)
                .orElse(Body.EMPTY);
    }

    public List<StoredAttachment> attachments(List<Long> recordIds) {
        return entityLoader.loadWhere(StoredAttachment.class, "record_id", recordIds).stream()
                .filter(StoredAttachment::isLive)
                .toList();
    }

    public Optional<Long> findCaseIdByNumber(String authority, String number) {
        long id = sql.queryLong(
                "SELECT id FROM case_file WHERE authority = ? AND case_number = ?", List.of(authority, number));
        return id > 0 ? Optional.of(id) : Optional.empty();
    }

    private Optional<LoadedRecord> loadOne(RecordId id) {
        OptionalLong number = id.number();
        return number.isEmpty()
                ? Optional.empty()
                : load(List.of(number.getAsLong())).stream().findFirst();
    }

    /** The plan is read first, since a step of the job moves what it says into the table. */
    private List<Long> findIds(String table, String planTable, String condition, List<?> values) {
        entities.flush();
        Set<Long> ids = new TreeSet<>();
        for (String source : List.of(planTable, table)) {
            sql.forEachRow("SELECT id FROM " + source + " WHERE " + condition, values, row -> ids.add(row.getLong(1)));
        }
        return List.copyOf(ids);
    }
}

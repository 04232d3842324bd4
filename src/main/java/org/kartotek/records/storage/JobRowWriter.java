package org.kartotek.records.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.records.model.CaseUpdate;
import org.kartotek.records.model.ImportedCase;
import org.kartotek.records.model.ImportedRecord;
import org.kartotek.records.model.NewDocument;
import org.kartotek.records.model.RecordUpdate;
import org.kartotek.store.DocumentBytes;
import org.kartotek.store.Postgres;
import org.kartotek.store.Sql;

/** Stores and deletes the hidden rows of a job that has not taken effect. {@code mark} is {@link JobEffect#markOf}. */
@ApplicationScoped
public class JobRowWriter {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Sql sql;

    @Inject
    private ChangeLog log;

    @Inject
    private RecordWriter records;

    /** Returns their ids. The caller has stored the documents' bytes. */
    public List<Long> addRecords(long mark, String actor, List<ImportedRecord> sources) {
        Change change = log.change();
        List<Long> ids = new ArrayList<>();
        List<Object> dependants = new ArrayList<>();
        for (ImportedRecord source : sources) {
            long id = change.nextNumber("record");
            entities.persist(new StoredRecord(id, source.record(), change.at(), mark));
            dependants.addAll(RecordWriter.dependants(id, source.record(), () -> records.origin(actor), mark));
            for (NewDocument document : source.documents()) {
                StoredAttachment attachment = new StoredAttachment(change.nextNumber("attachment"), id, mark);
                attachment.setContent(
                        document.name(),
                        document.bytes().size(),
                        document.bytes().sha256());
                attachment.beginVersion(actor, change.at());
                dependants.add(attachment);
            }
            ids.add(id);
        }
        // Their foreign keys need the records to be there first.
        entities.flush();
        dependants.forEach(entities::persist);
        return ids;
    }

    public long addCase(long mark, ImportedCase source, String number) {
        long id = log.change().nextNumber("case");
        StoredCase stored = new StoredCase(id, source.authority(), number, source.details(), source.importKey(), mark);
        stored.setUnitAside();
        entities.persist(stored);
        return id;
    }

    public void addUpdate(long mark, long recordId, RecordUpdate update) {
        entities.persist(new PlannedRecord(recordId, update, mark));
    }

    public void addUpdate(long mark, long caseId, CaseUpdate update) {
        entities.persist(new PlannedCase(caseId, update, mark));
    }

    /** Finds the job's rows in one of the tables record, case_file, planned_record and planned_case. */
    public List<Long> findIds(long mark, String table, long above) {
        List<Long> ids = new ArrayList<>();
        sql.forEachRow(
                "SELECT id FROM " + table + " --DERBY-PROPERTIES constraint=" + table
                        + "_id\n WHERE id > ? AND began = ?",
                List.of(above, mark),
                row -> ids.add(row.getLong(1)));
        return ids;
    }

    /** Deletes a row of one of the tables of {@link #findIds}, other than record. */
    public void delete(long mark, String table, long id) {
        sql.update("DELETE FROM " + table + " WHERE id = ? AND began = ?", List.of(id, mark));
    }

    /** Returns the hashes of the attachments that the record had. */
    public List<String> deleteRecord(long mark, long id) {
        List<String> hashes = new ArrayList<>();
        if (sql.queryLong("SELECT began FROM record WHERE id = ?", List.of(id)) == mark) {
            sql.forEachRow(
                    "SELECT sha256 FROM attachment WHERE record_id = ?",
                    List.of(id),
                    row -> hashes.add(row.getString(1)));
            for (String table : List.of("attachment", "record_grant", "record_text")) {
                sql.update("DELETE FROM " + table + " WHERE record_id = ?", List.of(id));
            }
            delete(mark, "record", id);
        }
        return hashes;
    }

    public void deleteBytesIfUnused(String sha256) {
        for (String table :
                List.of("attachment", "attachment_past", "dispatch", "letter_template", "approval_letter")) {
            if (sql.queryLong("SELECT COUNT(*) FROM " + table + " WHERE sha256 = ?", List.of(sha256)) > 0) {
                return;
            }
        }
        if (Postgres.isUsed()) {
            sql.update("DELETE FROM document_part WHERE sha256 = ?", List.of(sha256));
        }
        try {
            Files.deleteIfExists(DocumentBytes.path(sha256));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

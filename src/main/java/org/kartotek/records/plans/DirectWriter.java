package org.kartotek.records.plans;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogTarget;
import org.kartotek.records.model.ImportedCase;
import org.kartotek.records.model.ImportedRecord;
import org.kartotek.records.model.NewDocument;
import org.kartotek.records.model.NewRecord;
import org.kartotek.records.storage.CaseWriter;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.store.DocumentFiles;

/** Stores a small plan in the present write, with an ordinary log entry for each item. */
@ApplicationScoped
public class DirectWriter {
    @Inject
    private RecordRepository repository;

    @Inject
    private RecordWriter records;

    @Inject
    private CaseWriter cases;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private ChangeLog log;

    void write(String actor, Plan plan) {
        for (ImportedCase source : plan.newCases().all().values()) {
            String given = source.number();
            String number = given != null ? given : cases.nextNumber(source.authority(), plan::isTakenCaseNumber);
            cases.create(actor, Action.CASE_IMPORTED, source.authority(), number, source.details(), source.importKey());
        }
        addRecords(actor, List.copyOf(plan.newRecords().all().values()));
        for (LoadedRecord loaded :
                repository.load(List.copyOf(plan.records().all().keySet()))) {
            records.changeAccess(
                    actor,
                    Action.RECORD_EDITED,
                    loaded,
                    plan.records().get(loaded.id()).access());
        }
        Map<Long, StoredCase> stored = repository.cases(plan.cases().all().keySet());
        plan.cases().all().forEach((id, update) -> {
            // RecordWriter has already marked a case that got its first record.
            if (update.details() != null) {
                cases.update(actor, Objects.requireNonNull(stored.get(id)), update);
            }
        });
        log.change().flush();
    }

    private void addRecords(String actor, List<ImportedRecord> sources) {
        List<Long> ids = records.create(
                actor,
                Action.RECORD_IMPORTED,
                sources.stream().map(ImportedRecord::record).toList());
        List<DocumentFiles.Staged> bytes = new ArrayList<>();
        for (int at = 0; at < sources.size(); at++) {
            NewRecord record = sources.get(at).record();
            LogTarget target = new LogTarget(
                    record.authority(), ids.get(at), record.access().caseId(), null);
            for (NewDocument document : sources.get(at).documents()) {
                records.attach(actor, target, document.name(), document.bytes());
                bytes.add(document.bytes());
            }
        }
        documentFiles.storeAtCommit(bytes);
    }
}

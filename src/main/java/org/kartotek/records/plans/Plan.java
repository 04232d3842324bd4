package org.kartotek.records.plans;

import java.util.List;
import java.util.Set;
import org.kartotek.common.Progress;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.CaseUpdate;
import org.kartotek.records.model.ImportedCase;
import org.kartotek.records.model.ImportedRecord;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.model.RecordUpdate;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.records.storage.StoredRecord;

/** What a change to many records and cases is to do. New ones are known by a key from their source, and others by id. */
public final class Plan {
    /** Storing this many bytes of a document takes about as long as storing a record. */
    private static final long BYTES_PER_ITEM = 64 * 1024;

    private final PlanPart<String, ImportedRecord> newRecords = new PlanPart<>();
    private final PlanPart<String, ImportedCase> newCases = new PlanPart<>();
    private final PlanPart<Long, RecordUpdate> records = new PlanPart<>();
    private final PlanPart<Long, CaseUpdate> cases = new PlanPart<>();
    private final Progress progress;
    private Set<String> takenCaseNumbers = Set.of();

    Plan(Progress progress) {
        this.progress = progress;
    }

    public PlanPart<String, ImportedRecord> newRecords() {
        return newRecords;
    }

    public PlanPart<String, ImportedCase> newCases() {
        return newCases;
    }

    public PlanPart<Long, RecordUpdate> records() {
        return records;
    }

    public PlanPart<Long, CaseUpdate> cases() {
        return cases;
    }

    public Progress progress() {
        return progress;
    }

    /** Each item counts three times in the progress: when it is decided, stored and logged. */
    public void expect(long items) {
        progress.setTotal(3 * items);
    }

    /** Plans the record's access fields, or nothing if it has them already. */
    public void change(StoredRecord record, RecordAccess access) {
        if (access.equals(record.access())) {
            records.remove(record.id());
        } else {
            records.put(record.id(), new RecordUpdate(record.revision(), access));
        }
    }

    /** Plans the case's details, or nothing if it has them already. */
    public void change(StoredCase stored, CaseDetails details) {
        if (details.equals(stored.details())) {
            cases.remove(stored.id());
        } else {
            cases.put(stored.id(), new CaseUpdate(stored.revision(), details));
        }
    }

    /** A new case that has no number is given none of these. */
    public void setTakenCaseNumbers(Set<String> numbers) {
        takenCaseNumbers = numbers;
    }

    boolean isTakenCaseNumber(String number) {
        return takenCaseNumbers.contains(number);
    }

    /** Roughly how much work it is to store the plan. */
    long size() {
        long bytes = newRecords.all().values().stream()
                .flatMap(record -> record.documents().stream())
                .mapToLong(document -> BYTES_PER_ITEM + document.bytes().size())
                .sum();
        return (long) newRecords.size() + newCases.size() + records.size() + cases.size() + bytes / BYTES_PER_ITEM;
    }

    public void clear() {
        List.of(newRecords, newCases, records, cases).forEach(PlanPart::clear);
    }
}

package org.kartotek.records.storage;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** A record with its grants, oldest first, and as yet without its case. */
public record RecordRows(StoredRecord record, List<StoredGrant> grants) {

    /** Loads the records' cases with the function, and puts the records in the order of the ids. */
    public static List<LoadedRecord> withCases(
            List<Long> ids, List<RecordRows> records, Function<Set<Long>, Map<Long, StoredCase>> loadCases) {
        Map<Long, RecordRows> byId = new HashMap<>();
        Set<Long> caseIds = new HashSet<>();
        for (RecordRows rows : records) {
            byId.put(rows.record.id(), rows);
            Long caseId = rows.record.caseId();
            if (caseId != null) {
                caseIds.add(caseId);
            }
        }
        Map<Long, StoredCase> cases = loadCases.apply(caseIds);
        return ids.stream()
                .map(byId::get)
                .filter(Objects::nonNull)
                .map(rows -> rows.withCase(cases))
                .toList();
    }

    private LoadedRecord withCase(Map<Long, StoredCase> cases) {
        Long caseId = record.caseId();
        // A case that failed to load must fail the request, not drop its restriction.
        return new LoadedRecord(record, caseId == null ? null : Objects.requireNonNull(cases.get(caseId)), grants);
    }
}

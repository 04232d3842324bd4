package org.kartotek.search.rows;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kartotek.records.storage.EndedInBatch;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordRows;
import org.kartotek.records.storage.StoredCase;

/**
 * Loads what a list shows, without checking access. It gives the same as {@link RecordRepository}, but asks the database
 * only for what the {@link RowIndex} has no current copy of. Call it inside a read.
 */
@ApplicationScoped
public class ListRows {

    @Inject
    private RowIndex index;

    @Inject
    private RecordRepository repository;

    @Inject
    private EndedInBatch endedInBatch;

    /** In the order of the ids. */
    public List<LoadedRecord> load(List<Long> ids) {
        Set<Long> missing = new HashSet<>(ids);
        List<RecordRows> rows = new ArrayList<>(index.records(missing));
        for (RecordRows copy : rows) {
            missing.remove(copy.record().id());
            endedInBatch.apply(copy.grants());
        }
        if (!missing.isEmpty()) {
            rows.addAll(repository.rows(missing));
        }
        return RecordRows.withCases(ids, rows, this::cases);
    }

    public Map<Long, StoredCase> cases(Collection<Long> ids) {
        Set<Long> missing = new HashSet<>(ids);
        Map<Long, StoredCase> cases = new HashMap<>();
        index.cases(missing).forEach(found -> cases.put(found.id(), found));
        missing.removeAll(cases.keySet());
        if (!missing.isEmpty()) {
            cases.putAll(repository.cases(missing));
        }
        return cases;
    }
}

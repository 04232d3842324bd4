package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Right;
import org.kartotek.accessindex.IndexMismatch;
import org.kartotek.cases.CaseView;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.Viewer;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.search.rows.ListRows;

/** Decides access again for each row that the index has found, and fails if the two disagree. */
@ApplicationScoped
public class ResultVerifier {
    @Inject
    private ListRows rows;

    public List<RecordSummary> verifyRecords(Viewer viewer, List<Long> ids) {
        return requireAllPassed(
                ids,
                rows.load(ids).stream()
                        .map(loaded -> RecordSummary.of(loaded, viewer))
                        .filter(summary -> summary.myRight().atLeast(Right.READ))
                        .toList());
    }

    /** {@code readable} holds, for each case, one record on it that the index says the viewer can read. */
    public List<CaseView> verifyCases(Viewer viewer, List<Long> ids, List<Long> readable) {
        Set<Long> withReadableRecord = rows.load(readable).stream()
                .filter(loaded -> loaded.rightOf(viewer.person()).atLeast(Right.READ))
                .flatMap(loaded -> Stream.ofNullable(loaded.record().access().caseId()))
                .collect(Collectors.toSet());
        Map<Long, StoredCase> cases = rows.cases(ids);
        return requireAllPassed(
                ids,
                ids.stream()
                        .flatMap(id -> Stream.ofNullable(cases.get(id)))
                        .filter(stored -> CaseRules.opens(
                                viewer.person(), stored.facts(), () -> withReadableRecord.contains(stored.id())))
                        .map(stored -> CaseView.of(stored, viewer))
                        .toList());
    }

    private static <T> List<T> requireAllPassed(List<Long> ids, List<T> passed) {
        if (passed.size() != ids.size()) {
            throw new IndexMismatch();
        }
        return passed;
    }
}

package org.kartotek.search;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.Query;
import org.kartotek.access.Person;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.common.Page;
import org.kartotek.common.Paging;
import org.kartotek.records.CaseView;
import org.kartotek.records.Catalogue;
import org.kartotek.records.Guard;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.Viewer;

/** Lists of what the caller can open. The index finds and counts, and the decision then checks each row. */
@Stateless
public class SearchService {
    /** A case and the number of its records that the viewer can read. */
    public record CaseHit(CaseView view, long recordCount) {}

    @Inject
    private Guard guard;

    @Inject
    private ListIndex index;

    @Inject
    private Catalogue catalogue;

    @Reads
    public Page<RecordSummary> records(Caller caller, Criteria criteria, Paging paging) {
        Viewer viewer = guard.viewer(caller);
        String caseId = criteria.values().get("case");
        // Readable records can be on a case that is hidden, and must not be found through it.
        Query allowed = caseId == null || catalogue.opens(viewer, caseId)
                ? AccessFilter.readableRecords(viewer.person())
                : Fields.NOTHING;
        index.catchUp();
        Page<Long> found = index.search(
                searcher -> Hits.find(searcher, criteria.narrow(allowed, viewer.person()), criteria.order(), paging));
        return new Page<>(found.total(), catalogue.checkedRecords(viewer, found.items()), found.next());
    }

    @Reads
    public Page<CaseHit> cases(Caller caller, Criteria criteria, Paging paging) {
        Viewer viewer = guard.viewer(caller);
        Person person = viewer.person();
        index.catchUp();
        return index.search(searcher -> {
            CaseTally tally = CaseTally.of(searcher, AccessFilter.readableRecords(person));
            Page<Long> found = Hits.find(
                    searcher,
                    criteria.narrow(AccessFilter.openableCases(person, tally.cases()), person),
                    criteria.order(),
                    paging);
            List<CaseView> views = catalogue.checkedCases(
                    viewer,
                    found.items(),
                    found.items().stream()
                            .flatMap(id -> tally.oneRecord(id).stream())
                            .toList());
            return new Page<>(
                    found.total(),
                    views.stream()
                            .map(view -> new CaseHit(view, tally.records(view.id())))
                            .toList(),
                    found.next());
        });
    }

    @Reads
    public CaseHit withRecordCount(Caller caller, CaseView view) {
        return new CaseHit(
                view,
                records(caller, new Criteria(Map.of("case", Long.toString(view.id()))), Paging.first(1))
                        .total());
    }
}

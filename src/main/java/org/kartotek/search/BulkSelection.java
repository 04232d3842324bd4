package org.kartotek.search;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Function;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;

/** The records or cases that a change to many is for: those named, or all that match a search. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class BulkSelection {
    @Inject
    private SearchService search;

    public List<RecordId> records(Caller caller, BulkRecordChange bulk) {
        if (bulk.ids().isGiven() == bulk.query().isGiven()) {
            throw Refusal.invalid("ids", "required.selection");
        }
        return bulk.query().isGiven()
                ? recordsMatching(caller, bulk.query().orElse(""))
                : bulk.ids().required();
    }

    public List<CaseId> cases(Caller caller, BulkCaseChange bulk) {
        if (bulk.ids().isGiven() && bulk.query().isGiven()) {
            throw Refusal.invalid("ids", "required.selection");
        }
        return bulk.query().isGiven()
                ? casesMatching(caller, bulk.query().orElse(""))
                : bulk.ids().required();
    }

    public List<RecordId> recordsMatching(Caller caller, String query) {
        Criteria criteria = Criteria.parse(query);
        return ids(paging -> search.records(caller, criteria, paging), record -> RecordId.of(record.id()));
    }

    public List<CaseId> casesMatching(Caller caller, String query) {
        Criteria criteria = Criteria.parse(query, Criteria.FOR_CASES);
        return ids(
                paging -> search.cases(caller, criteria, paging),
                hit -> CaseId.of(hit.view().id()));
    }

    /** Stops at one more than the limit, which is enough for the change to be refused. */
    private static <T, I> List<I> ids(PagedSource<T> matching, Function<T, I> id) {
        return matching.batches()
                .flatMap(List::stream)
                .limit(Limits.BULK + 1L)
                .map(id)
                .toList();
    }
}

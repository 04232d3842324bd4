package org.kartotek.search;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Edit;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.records.RecordSummary;

/** The records or cases that a change to many is for: those named, or all that match a search. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class BulkSelection {
    @Inject
    private SearchService search;

    /** Reads {@code ids} or {@code query}. One more than the limit is enough for the change to be refused. */
    public List<String> of(Caller caller, Edit edit) {
        if (edit.has("ids") == edit.has("query")) {
            throw Refusal.invalid("ids", "required.selection");
        }
        if (edit.has("ids")) {
            return edit.list("ids");
        }
        Criteria criteria = Criteria.parse(Objects.toString(edit.text("query"), ""));
        PagedSource<RecordSummary> matching = paging -> search.records(caller, criteria, paging);
        return ids(matching, RecordSummary::number);
    }

    public List<String> ofCases(Caller caller, Edit edit) {
        if (!edit.has("query")) {
            return edit.list("ids");
        }
        if (edit.has("ids")) {
            throw Refusal.invalid("ids", "required.selection");
        }
        Criteria criteria = Criteria.parse(Objects.toString(edit.text("query"), ""), Criteria.FOR_CASES);
        PagedSource<SearchService.CaseHit> matching = paging -> search.cases(caller, criteria, paging);
        return ids(matching, hit -> Long.toString(hit.view().id()));
    }

    private static <T> List<String> ids(PagedSource<T> matching, Function<T, String> id) {
        return matching.batches()
                .flatMap(List::stream)
                .limit(Limits.BULK + 1L)
                .map(id)
                .toList();
    }
}

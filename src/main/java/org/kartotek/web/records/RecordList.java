package org.kartotek.web.records;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.kartotek.common.Page;
import org.kartotek.common.Paging;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.RecordSummary;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;
import org.kartotek.web.page.FilteredList;

@Named
@RequestScoped
public class RecordList extends FilteredList<RecordSummary> {
    @Inject
    private SearchService search;

    @Inject
    private CurrentCaller caller;

    public RecordList() {
        super("/records/list", Criteria.FOR_RECORDS);
    }

    @Override
    protected Page<RecordSummary> find(Criteria criteria, Paging paging) {
        return search.records(caller.get(), criteria, paging);
    }
}

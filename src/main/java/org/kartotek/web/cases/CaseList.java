package org.kartotek.web.cases;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.http.CurrentCaller;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;
import org.kartotek.web.frame.SideBar;
import org.kartotek.web.list.FilteredList;

@Named
@RequestScoped
public class CaseList extends FilteredList<SearchService.CaseHit> {
    @Inject
    private SearchService search;

    @Inject
    private SideBar sideBar;

    @Inject
    private CurrentCaller caller;

    public CaseList() {
        super("/cases/list", Criteria.FOR_CASES);
    }

    @Override
    protected String preferredSort() {
        return sideBar.getPreferences().caseSort();
    }

    @Override
    protected Page<SearchService.CaseHit> find(Criteria criteria, Paging paging) {
        return search.cases(caller.get(), criteria, paging);
    }
}

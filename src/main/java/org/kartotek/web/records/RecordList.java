package org.kartotek.web.records;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.RecordSummary;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;
import org.kartotek.search.Snippet;
import org.kartotek.web.frame.SideBar;
import org.kartotek.web.list.FilteredList;
import org.kartotek.web.page.Navigation;

@Named
@RequestScoped
public class RecordList extends FilteredList<RecordSummary> {
    private static final int FACET_VALUES = 6;
    private static final int CASES = 3;

    @Inject
    private SearchService search;

    @Inject
    private SideBar sideBar;

    @Inject
    private CurrentCaller caller;

    private final Map<Long, Snippet> snippets = new HashMap<>();
    private List<SearchService.Facet> facets = List.of();
    private Page<SearchService.CaseHit> cases = new Page<>(0, List.of(), null);

    public RecordList() {
        super("/records/list", Criteria.FOR_RECORDS);
    }

    @Override
    protected String preferredSort() {
        return sideBar.getPreferences().recordSort();
    }

    @Override
    protected Page<RecordSummary> find(Criteria criteria, Paging paging) {
        SearchService.HitsAndFacets found = search.hitsAndFacets(caller.get(), criteria, paging);
        facets = found.facets();
        // The search box finds cases too. The other filters are about records.
        if (paging.offset() == 0 && criteria.values().keySet().equals(Set.of("q", "match", "sort"))) {
            Map<String, String> bestFirst = new HashMap<>(criteria.values());
            bestFirst.put("sort", "relevance");
            cases = search.cases(caller.get(), new Criteria(bestFirst), Paging.first(CASES));
        }
        return found.hits().mapItems(hits -> {
            hits.forEach(hit -> snippets.put(hit.record().id(), hit.snippet()));
            return hits.stream().map(SearchService.RecordHit::record).toList();
        });
    }

    /** The first of the cases that have the words. */
    public Page<SearchService.CaseHit> getCases() {
        return cases;
    }

    public String getAllCasesAddress() {
        return Navigation.address("/cases/list", Map.of("q", Objects.toString(getWords(), "")));
    }

    public Map<Long, Snippet> getSnippets() {
        return snippets;
    }

    /** The field's values that match the most records. A field that the list is filtered by has none. */
    public List<SearchService.Facet> facets(String field) {
        if (getFilter().parameters().text(field).isPresent()) {
            return List.of();
        }
        return facets.stream()
                .filter(facet -> facet.field().equals(field))
                .limit(FACET_VALUES)
                .toList();
    }
}

package org.kartotek.web.records;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.RecordSummary;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;
import org.kartotek.search.Snippet;
import org.kartotek.web.list.FilteredList;

@Named
@RequestScoped
public class RecordList extends FilteredList<RecordSummary> {
    private static final int FACET_VALUES = 6;

    @Inject
    private SearchService search;

    @Inject
    private CurrentCaller caller;

    private final Map<Long, Snippet> snippets = new HashMap<>();
    private List<SearchService.Facet> facets = List.of();

    public RecordList() {
        super("/records/list", Criteria.FOR_RECORDS);
    }

    @Override
    protected Page<RecordSummary> find(Criteria criteria, Paging paging) {
        SearchService.HitsAndFacets found = search.hitsAndFacets(caller.get(), criteria, paging);
        facets = found.facets();
        return found.hits().mapItems(hits -> {
            hits.forEach(hit -> snippets.put(hit.record().id(), hit.snippet()));
            return hits.stream().map(SearchService.RecordHit::record).toList();
        });
    }

    public Map<Long, Snippet> getSnippets() {
        return snippets;
    }

    /** The field's values that match the most records. */
    public List<SearchService.Facet> facets(String field) {
        return facets.stream()
                .filter(facet -> facet.field().equals(field))
                .limit(FACET_VALUES)
                .toList();
    }
}

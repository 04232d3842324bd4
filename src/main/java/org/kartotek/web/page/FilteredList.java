package org.kartotek.web.page;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.Set;
import org.kartotek.common.Page;
import org.kartotek.common.Paging;
import org.kartotek.common.Refusal;
import org.kartotek.search.Criteria;

/** A list of records or cases with its filter. */
public abstract class FilteredList<T> {
    private final String path;
    private final List<String> names;
    private List<T> rows = List.of();
    private Filter filter;
    private Listing listing;

    protected FilteredList(String path, List<String> names) {
        this.path = path;
        this.names = names;
    }

    protected abstract Page<T> find(Criteria criteria, Paging paging);

    @PostConstruct
    protected void readAddress() {
        filter = new Filter(path, names);
        listing = filter.listing();
    }

    public void load() {
        try {
            rows = listing.show(find(new Criteria(filter.parameters().values()), listing.paging()));
        } catch (Refusal refusal) {
            Feedback.show(refusal);
        }
    }

    public Filter getFilter() {
        return filter;
    }

    public boolean isNarrowed() {
        return !Set.of("q", "sort", "mine", "sharedWithMe", "level", "status")
                .containsAll(filter.parameters().values().keySet());
    }

    public List<T> getRows() {
        return rows;
    }

    public Listing getListing() {
        return listing;
    }
}

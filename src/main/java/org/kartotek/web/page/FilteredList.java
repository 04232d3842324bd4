package org.kartotek.web.page;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Page;
import org.kartotek.common.Paging;
import org.kartotek.common.Refusal;
import org.kartotek.search.Criteria;

/** A list with a filter form. Submitting the form only leads to the address of the filtered list. */
public abstract class FilteredList<T> {
    private final String path;
    private final List<String> names;
    private final Form filter = new Form();
    private List<T> rows = List.of();
    private @Nullable Listing listing;

    protected FilteredList(String path, List<String> names) {
        this.path = path;
        this.names = names;
    }

    protected abstract Page<T> find(Criteria criteria, Paging paging);

    public void load() {
        Criteria criteria = Criteria.of(names, Navigation::parameter);
        criteria.values().forEach(filter::with);
        listing = new Listing(path, criteria.values());
        try {
            rows = listing.show(find(criteria, listing.paging()));
        } catch (Refusal refusal) {
            Feedback.show(refusal);
        }
    }

    public void apply() {
        Navigation.go(Navigation.address(
                path,
                Criteria.of(
                                names,
                                name -> Boolean.FALSE.equals(filter.getValues().get(name)) ? null : filter.text(name))
                        .values()));
    }

    public Form getFilter() {
        return filter;
    }

    public boolean isNarrowed() {
        return names.stream()
                .anyMatch(name -> !Set.of("q", "sort", "mine", "sharedWithMe").contains(name)
                        && !filter.text(name).isEmpty());
    }

    public List<T> getRows() {
        return rows;
    }

    public Listing getListing() {
        return listing == null ? new Listing(path, Map.of()) : listing;
    }
}

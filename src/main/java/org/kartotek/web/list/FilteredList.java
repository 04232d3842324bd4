package org.kartotek.web.list;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.search.Criteria;
import org.kartotek.search.words.Match;
import org.kartotek.web.page.Feedback;

/** The base of the pages that list records or cases under a filter. */
public abstract class FilteredList<T> {
    private static final String BEST_FIRST = "relevance";

    private final String path;
    private final List<String> names;
    private List<T> rows = List.of();
    private FilterForm filterForm;
    private ListPosition position;

    protected FilteredList(String path, List<String> names) {
        this.path = path;
        this.names = names;
    }

    protected abstract Page<T> find(Criteria criteria, Paging paging);

    /** The order that the user has chosen for lists of this kind. */
    protected abstract String preferredSort();

    @PostConstruct
    protected void readAddress() {
        filterForm = new FilterForm(path, names);
        if (getWords() != null) {
            filterForm.assume("match", Match.BROAD.key());
            filterForm.assume("sort", BEST_FIRST);
        } else if (!preferredSort().equals(ListPosition.NEWEST_FIRST)) {
            filterForm.assume("sort", preferredSort());
        }
        position = filterForm.listing();
    }

    public void load() {
        try {
            Criteria criteria = new Criteria(filterForm.parameters().values());
            rows = position.show(paging -> find(criteria, paging));
        } catch (Refusal refusal) {
            Feedback.show(refusal);
        }
    }

    public FilterForm getFilter() {
        return filterForm;
    }

    /** Tells whether a filter in the folded part of the form is in use. */
    public boolean isUsingMoreFilters() {
        return !Set.of("q", "match", "sort", "case")
                .containsAll(filterForm.parameters().values().keySet());
    }

    public @Nullable String getWords() {
        return filterForm.parameters().values().get("q");
    }

    /** Whether there are words, and the user has chosen another order than the best first. */
    public boolean isSortedByColumn() {
        return getWords() != null
                && !BEST_FIRST.equals(filterForm.parameters().values().get("sort"));
    }

    /** A pasted title can have a dash that looks like a minus sign. */
    public String getNoMatchText() {
        boolean excludes = Objects.toString(getWords(), "").matches("(?s).*\\s-\\p{L}.*");
        return Messages.text(excludes ? "list.noMatch.excluded" : "list.noMatch");
    }

    public List<T> getRows() {
        return rows;
    }

    public ListPosition getListing() {
        return position;
    }
}

package org.kartotek.web.list;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.web.page.Navigation;

/**
 * The page number and sort order of a list. They are in the address so that Back and bookmarks work, which they do not
 * with the paginator of PrimeFaces.
 */
public final class ListPosition {
    public static final int ROWS = 25;
    public static final String NEWEST_FIRST = "-number";
    private static final int LAST_PAGE = 40_000;

    private final String path;
    private final Map<String, String> parameters;
    private int page;
    private long total;

    public ListPosition(String path, Map<String, String> parameters) {
        this.path = path;
        this.parameters = parameters;
        this.page = (int) Math.min(
                LAST_PAGE,
                Input.id(Objects.toString(Navigation.parameter("page"), "")).orElse(1));
    }

    /** Returns the rows to show. Past the end, where a bookmark or a list that has shrunk leads, those are the last ones. */
    public <T> List<T> show(PagedSource<T> source) {
        List<T> rows = fetch(source);
        if (page <= getPages()) {
            return rows;
        }
        page = (int) getPages();
        return fetch(source);
    }

    public <T> List<T> show(List<T> all) {
        return show(paging -> new Page<>(
                all.size(), all.stream().skip(paging.offset()).limit(ROWS).toList(), null));
    }

    public long getTotal() {
        return total;
    }

    public int getPage() {
        return page;
    }

    public long getPages() {
        return Math.max(1, (total + ROWS - 1) / ROWS);
    }

    public boolean isFiltered() {
        return parameters.keySet().stream()
                .anyMatch(name ->
                        !Set.of("sort", "match", "id", "party", "colleague").contains(name));
    }

    public String pageAddress(long number) {
        return address("page", Long.toString(number));
    }

    public String sortAddress(String column) {
        return address("sort", sort().equals(column) ? "-" + column : column);
    }

    /** Returns the column's sort direction, as {@code aria-sort} spells it. */
    public String direction(String column) {
        return sort().equals(column) ? "ascending" : sort().equals("-" + column) ? "descending" : "none";
    }

    private <T> List<T> fetch(PagedSource<T> source) {
        Page<T> found = source.page(new Paging(ROWS, (page - 1) * ROWS, null));
        total = found.total();
        return found.items();
    }

    private String sort() {
        return parameters.getOrDefault("sort", NEWEST_FIRST);
    }

    private String address(String name, String value) {
        Map<String, String> changed = new HashMap<>(parameters);
        changed.put(name, value);
        return Navigation.address(path, changed);
    }
}

package org.kartotek.web.contacts;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kartotek.common.paging.Paging;
import org.kartotek.contacts.ContactService;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.RecordSummary;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;
import org.kartotek.search.Snippet;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Everything that the user can read about one contact. */
@Named
@RequestScoped
public class ContactPage {

    private static final int CASES = 12;

    @Inject
    private ContactService contacts;

    @Inject
    private SearchService search;

    @Inject
    private CurrentCaller caller;

    private ContactService.WholeContact found;
    private ListPosition listing;
    private List<RecordSummary> rows = List.of();
    private List<SearchService.CaseHit> cases = List.of();

    @ViewAction
    public void load() {
        found = contacts.get(caller.get(), Objects.toString(Navigation.parameter("key"), ""));
        String key = found.contact().key();
        String sort = Objects.toString(Navigation.parameter("sort"), ListPosition.NEWEST_FIRST);
        listing = new ListPosition("/contacts/view", Map.of("key", key, "sort", sort));
        rows = listing.show(
                paging -> search.records(caller.get(), new Criteria(Map.of("contact", key, "sort", sort)), paging));
        cases = search.cases(caller.get(), new Criteria(Map.of("contact", key)), Paging.first(CASES))
                .items();
    }

    /** No words are searched for here. */
    public Map<Long, Snippet> getSnippets() {
        return Map.of();
    }

    public ContactService.WholeContact getFound() {
        return found;
    }

    public ListPosition getListing() {
        return listing;
    }

    public List<RecordSummary> getRows() {
        return rows;
    }

    public List<SearchService.CaseHit> getCases() {
        return cases;
    }
}

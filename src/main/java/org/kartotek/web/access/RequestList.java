package org.kartotek.web.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import org.kartotek.accessrequests.AccessRequestService;
import org.kartotek.accessrequests.AccessRequestView;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.http.CurrentCaller;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.ViewAction;

/** The requests for access that wait for the user. */
@Named
@RequestScoped
public class RequestList {

    @Inject
    private AccessRequestService requests;

    @Inject
    private CurrentCaller caller;

    private final ListPosition listing = new ListPosition("/records/requests", Map.of());
    private List<AccessRequestView> rows = List.of();

    @ViewAction
    public void load() {
        rows = listing.show(PagedSource.of(requests.list(caller.get()), request -> Paging.sortableKey(request.id())));
    }

    public ListPosition getListing() {
        return listing;
    }

    public List<AccessRequestView> getRows() {
        return rows;
    }
}

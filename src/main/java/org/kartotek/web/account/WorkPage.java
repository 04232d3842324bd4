package org.kartotek.web.account;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kartotek.http.CurrentCaller;
import org.kartotek.tracking.WorkItem;
import org.kartotek.tracking.WorkList;
import org.kartotek.tracking.WorkService;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** The whole of one of the lists of unfinished work that the home page begins. */
@Named
@RequestScoped
public class WorkPage {

    @Inject
    private WorkService work;

    @Inject
    private CurrentCaller caller;

    private String list = WorkList.FOR_ME.key();
    private ListPosition listing;
    private List<WorkItem> items = List.of();

    @ViewAction
    public void load() {
        String named = Objects.toString(Navigation.parameter("list"), list);
        listing = new ListPosition("/work", Map.of("list", named));
        items = listing.show(work.list(caller.get(), named));
        list = named;
    }

    public String getList() {
        return list;
    }

    public ListPosition getListing() {
        return listing;
    }

    public List<WorkItem> getItems() {
        return items;
    }
}

package org.kartotek.web.cases;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import org.kartotek.cases.CaseService;
import org.kartotek.cases.CaseView;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.model.CaseId;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;
import org.kartotek.workspace.CaseOverviewService;

/** The whole timeline of the case in the address. */
@Named
@RequestScoped
public class CaseTimelinePage {

    @Inject
    private CaseService cases;

    @Inject
    private CaseOverviewService overview;

    @Inject
    private CurrentCaller caller;

    private CaseView view;
    private ListPosition position;
    private List<CaseOverviewService.Event> events = List.of();

    @ViewAction
    public void load() {
        CaseId id = new CaseId(Navigation.id());
        view = cases.get(caller.get(), id);
        position = new ListPosition("/cases/timeline", Map.of("id", id.text()));
        events = position.show(paging -> overview.timeline(caller.get(), id, paging));
    }

    public CaseView getView() {
        return view;
    }

    public ListPosition getListing() {
        return position;
    }

    public List<CaseOverviewService.Event> getEvents() {
        return events;
    }
}

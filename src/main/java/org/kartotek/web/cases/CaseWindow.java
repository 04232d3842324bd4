package org.kartotek.web.cases;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kartotek.common.Edit;
import org.kartotek.common.Expected;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.CaseService;
import org.kartotek.records.CaseView;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.Status;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Listing;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

@Named
@ViewScoped
public class CaseWindow implements Serializable {
    @Inject
    private CaseService cases;

    @Inject
    private SearchService search;

    @Inject
    private CurrentCaller caller;

    private CaseView view;
    private Listing listing;
    private List<RecordSummary> rows = List.of();

    @ViewAction
    public void load() {
        String id = Navigation.id();
        view = cases.get(caller.get(), id);
        String sort = Objects.toString(Navigation.parameter("sort"), "-number");
        listing = new Listing("/cases/view", Map.of("id", id, "sort", sort));
        rows = listing.show(
                search.records(caller.get(), new Criteria(Map.of("case", id, "sort", sort)), listing.paging()));
    }

    @FormAction
    public void changeStatus(String status) {
        cases.edit(caller.get(), Long.toString(view.id()), new Edit().set("status", status), Expected.ANYTHING);
        Navigation.done(address(view), "case.now." + status);
    }

    public CaseView getView() {
        return view;
    }

    public boolean isOpen() {
        return view.status() == Status.OPEN;
    }

    public Listing getListing() {
        return listing;
    }

    public List<RecordSummary> getRows() {
        return rows;
    }

    static String address(CaseView view) {
        return "/cases/view?id=" + view.id();
    }
}

package org.kartotek.web.cases;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kartotek.cases.CaseChange;
import org.kartotek.cases.CaseService;
import org.kartotek.cases.CaseView;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Precondition;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.Status;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

@Named
@ViewScoped
public class CasePage implements Serializable {
    @Inject
    private CaseService cases;

    @Inject
    private SearchService search;

    @Inject
    private CurrentCaller caller;

    private CaseView view;
    private ListPosition position;
    private List<RecordSummary> rows = List.of();

    @ViewAction
    public void load() {
        String id = Navigation.id();
        view = cases.get(caller.get(), new CaseId(id));
        String sort = Objects.toString(Navigation.parameter("sort"), "-number");
        position = new ListPosition("/cases/view", Map.of("id", id, "sort", sort));
        rows = position.show(
                paging -> search.records(caller.get(), new Criteria(Map.of("case", id, "sort", sort)), paging));
    }

    @FormAction
    public void changeStatus(String status) {
        CaseChange change = Command.empty(CaseChange.class).withText(CaseChange::status, status);
        cases.edit(caller.get(), CaseId.of(view.id()), change, Precondition.ANYTHING);
        Navigation.redirectAfterSave(address(view), "case.now." + status);
    }

    public CaseView getView() {
        return view;
    }

    public boolean isOpen() {
        return view.status() == Status.OPEN;
    }

    public ListPosition getListing() {
        return position;
    }

    public List<RecordSummary> getRows() {
        return rows;
    }

    static String address(CaseView view) {
        return "/cases/view?id=" + view.id();
    }
}

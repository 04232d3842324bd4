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
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.Status;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;
import org.kartotek.search.Snippet;
import org.kartotek.web.frame.SideBar;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;
import org.kartotek.workspace.CaseOverviewService;

@Named
@ViewScoped
public class CasePage implements Serializable {

    private static final int SHOWN = 12;

    @Inject
    private CaseOverviewService overview;

    @Inject
    private SideBar sideBar;

    @Inject
    private CaseService cases;

    @Inject
    private SearchService search;

    @Inject
    private CurrentCaller caller;

    private CaseView view;
    private ListPosition position;
    private List<RecordSummary> rows = List.of();
    private List<RecordSummary> deadlines = List.of();
    private Page<CaseOverviewService.Event> events = new Page<>(0, List.of(), null);
    private List<CaseOverviewService.Participant> participants = List.of();

    @ViewAction
    public void load() {
        String id = Navigation.id();
        view = cases.get(caller.get(), new CaseId(id));
        sideBar.noteViewedCase(view.id());
        String sort = Objects.toString(
                Navigation.parameter("sort"), sideBar.getPreferences().recordSort());
        position = new ListPosition("/cases/view", Map.of("id", id, "sort", sort));
        rows = position.show(
                paging -> search.records(caller.get(), new Criteria(Map.of("case", id, "sort", sort)), paging));
        // The earliest date that can be entered selects the records that have a deadline at all.
        Criteria due = new Criteria(
                Map.of("case", id, "status", "open", "deadlineFrom", Input.FIRST_YEAR + "-01-01", "sort", "deadline"));
        deadlines = search.records(caller.get(), due, Paging.first(SHOWN)).items();
        events = overview.timeline(caller.get(), new CaseId(id), Paging.first(SHOWN));
        participants = overview.participants(caller.get(), new CaseId(id));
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

    public List<RecordSummary> getDeadlines() {
        return deadlines;
    }

    public Page<CaseOverviewService.Event> getEvents() {
        return events;
    }

    public List<CaseOverviewService.Participant> getParticipants() {
        return participants.stream().limit(SHOWN).toList();
    }

    public int getOtherParticipants() {
        return Math.max(0, participants.size() - SHOWN);
    }

    /** No words are searched for here. */
    public Map<Long, Snippet> getSnippets() {
        return Map.of();
    }

    static String address(CaseView view) {
        return "/cases/view?id=" + view.id();
    }
}

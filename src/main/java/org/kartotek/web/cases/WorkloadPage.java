package org.kartotek.web.cases;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.records.model.Holder;
import org.kartotek.tracking.CaseAge;
import org.kartotek.tracking.WorkloadService;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** A unit's open cases by responsible and age. Without a unit in the address, it is the user's primary unit. */
@Named
@RequestScoped
public class WorkloadPage {

    @Inject
    private WorkloadService workloads;

    @Inject
    private OrganisationService organisation;

    @Inject
    private CurrentCaller caller;

    private FilterForm filter;
    private WorkloadService.Workload workload;
    private ListPosition listing;
    private List<WorkloadService.Row> rows = List.of();

    @PostConstruct
    void readAddress() {
        filter = new FilterForm("/cases/unit", List.of("unit"));
    }

    @ViewAction
    public void load() {
        String unit = filter.parameters()
                .text("unit")
                .orElseGet(
                        () -> Holder.of(organisation.currentUser(caller.get())).unit());
        filter.getForm().with("unit", unit);
        workload = workloads.ofUnit(caller.get(), unit);
        listing = filter.listing();
        rows = listing.show(workload.rows());
    }

    /** The ages that the table has a column for. */
    public List<CaseAge> getAges() {
        return Stream.of(CaseAge.values())
                .filter(age ->
                        age != CaseAge.UNDATED || workload.rows().stream().anyMatch(row -> row.count(age) > 0))
                .toList();
    }

    public long getTotal() {
        return workload.rows().stream().mapToLong(WorkloadService.Row::total).sum();
    }

    /** The width of a bar's part, where the longest bar is 100. */
    public double percent(WorkloadService.Row row, CaseAge age) {
        return Math.round(1000.0 * row.count(age) / workload.rows().getFirst().total()) / 10.0;
    }

    /** This and the next two lead to the list of the cases that a number counts. */
    public String allAddress(WorkloadService.Row row) {
        return address(row, Map.of());
    }

    public String ageAddress(WorkloadService.Row row, CaseAge age) {
        return address(row, age.filter(workload.today()));
    }

    public String overdueAddress(WorkloadService.Row row) {
        return address(row, Map.of("deadlineTo", workload.today().minusDays(1).toString()));
    }

    public FilterForm getFilter() {
        return filter;
    }

    public WorkloadService.Workload getWorkload() {
        return workload;
    }

    public ListPosition getListing() {
        return listing;
    }

    public List<WorkloadService.Row> getRows() {
        return rows;
    }

    private String address(WorkloadService.Row row, Map<String, String> more) {
        Map<String, String> parameters = new HashMap<>(more);
        parameters.putAll(Map.of(
                "unit",
                workload.unit().party().key(),
                "status",
                "open",
                "responsible",
                row.responsible().party().toString()));
        return Navigation.address("/cases/list", parameters);
    }
}

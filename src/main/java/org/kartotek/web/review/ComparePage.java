package org.kartotek.web.review;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Parameters;
import org.kartotek.review.PartyReports;
import org.kartotek.review.Report;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.list.ReportPage;

/** The records on which a party's right differs between two dates. */
@Named
@ViewScoped
public class ComparePage extends ReportPage {
    @Inject
    private PartyReports reports;

    private String route = "";
    private @Nullable Report<PartyReports.Difference> report;
    private List<PartyReports.Difference> rows = List.of();

    @Override
    protected FilterForm readAddress() {
        return new FilterForm("/review/compare", List.of("from", "to"), "party");
    }

    @Override
    protected void produce(Caller viewer, Parameters parameters, Progress progress) {
        if (!parameters.values().isEmpty()) {
            Party party = ReportParty.of(viewer, parameters);
            route = ReportParty.route(party) + "/changes";
            report = reports.compare(viewer, party, parameters);
            rows = page(report.rows());
        }
    }

    public String getRoute() {
        return route;
    }

    public @Nullable Report<PartyReports.Difference> getReport() {
        return report;
    }

    public List<PartyReports.Difference> getRows() {
        return rows;
    }
}

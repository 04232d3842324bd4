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
import org.kartotek.review.AccessRow;
import org.kartotek.review.PartyReports;
import org.kartotek.review.Report;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.list.ReportPage;

/** What a user can reach, or what joining a party gives. */
@Named
@ViewScoped
public class PartyAccessPage extends ReportPage {
    @Inject
    private PartyReports reports;

    private String route = "";
    private @Nullable Report<AccessRow> report;
    private List<AccessRow> rows = List.of();

    @Override
    protected FilterForm readAddress() {
        return new FilterForm("/review/reach", List.of("at", "right", "reason", "unit", "case"), "party");
    }

    @Override
    protected void produce(Caller viewer, Parameters parameters, Progress progress) {
        Party party = ReportParty.of(viewer, parameters);
        route = ReportParty.route(party);
        report = reports.access(viewer, party, parameters);
        rows = page(report.rows());
    }

    public String getRoute() {
        return route;
    }

    public @Nullable Report<AccessRow> getReport() {
        return report;
    }

    public List<AccessRow> getRows() {
        return rows;
    }
}

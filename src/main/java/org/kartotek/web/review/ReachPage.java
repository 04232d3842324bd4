package org.kartotek.web.review;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.Caller;
import org.kartotek.common.Parameters;
import org.kartotek.common.Progress;
import org.kartotek.review.AccessRow;
import org.kartotek.review.PartyReports;
import org.kartotek.review.Report;
import org.kartotek.web.page.Filter;
import org.kartotek.web.page.ReportPage;

/** What a user can reach, or what joining a party gives. */
@Named
@ViewScoped
public class ReachPage extends ReportPage {
    @Inject
    private PartyReports reports;

    private String route = "";
    private @Nullable Report<AccessRow> report;
    private List<AccessRow> rows = List.of();

    @Override
    protected Filter readAddress() {
        return new Filter("/review/reach", List.of("at", "right", "reason", "unit", "case"), "party");
    }

    @Override
    protected void produce(Caller viewer, Parameters parameters, Progress progress) {
        Party party = Subjects.of(viewer, parameters);
        route = Subjects.route(party);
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

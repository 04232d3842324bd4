package org.kartotek.web.cases;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Parameters;
import org.kartotek.records.model.CaseId;
import org.kartotek.review.CaseReports;
import org.kartotek.review.Report;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.list.ReportPage;

@Named
@ViewScoped
public class CaseAccessPage extends ReportPage {
    @Inject
    private CaseReports reports;

    private String id = "";
    private String scope = "";
    private boolean inReach;
    private @Nullable Instant moment;
    private List<CaseReports.Reader> rows = List.of();

    @Override
    protected FilterForm readAddress() {
        return new FilterForm("/cases/access", List.of("right", "reason", "membersOf"), "id", "number");
    }

    @Override
    protected void produce(Caller viewer, Parameters parameters, Progress progress) {
        id = parameters
                .text("number")
                .map(number -> reports.findIdByNumber(viewer, number))
                .or(() -> parameters.text("id"))
                .orElse("");
        Report<CaseReports.Reader> report = reports.access(viewer, new CaseId(id), parameters, progress);
        inReach = reports.isInReach(viewer, new CaseId(id));
        scope = report.scope();
        moment = report.moment();
        rows = page(report.rows());
    }

    public String getId() {
        return id;
    }

    public @Nullable Instant getMoment() {
        return moment;
    }

    public boolean isInReach() {
        return inReach;
    }

    public String getScope() {
        return scope;
    }

    public List<CaseReports.Reader> getRows() {
        return rows;
    }
}

package org.kartotek.web.review;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Parameters;
import org.kartotek.review.RecordReports;
import org.kartotek.review.Report;
import org.kartotek.review.TrailService;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.list.ReportPage;
import org.kartotek.web.page.Choices;
import org.kartotek.web.page.Navigation;

/** The audit trail, or with a seed in the address a sample of it. */
@Named
@ViewScoped
public class AuditPage extends ReportPage {
    @Inject
    private TrailService trail;

    @Inject
    private RecordReports records;

    private String scope = "";
    private List<TrailService.Entry> rows = List.of();

    @Override
    protected FilterForm readAddress() {
        return new FilterForm(
                "/review/audit",
                Navigation.parameter("seed") == null
                        ? List.of("actor", "record", "action", "from", "to")
                        : List.of("actor", "record", "from", "to", "size", "seed"));
    }

    @Override
    protected void produce(Caller viewer, Parameters parameters, Progress progress) {
        // A route answers an unknown number with no entries, which on a page would look like an untouched record.
        parameters.text("record").ifPresent(number -> records.requireKnownNumber(viewer, number));
        Report<TrailService.Entry> report =
                isSample() ? trail.sample(viewer, parameters) : trail.entries(viewer, parameters);
        scope = report.scope();
        rows = page(report.rows());
    }

    public boolean isSample() {
        return getFilter().parameters().text("seed").isPresent();
    }

    public String getSampleAddress() {
        return getFilter().with("seed=" + TrailService.newSeed());
    }

    public List<SelectItem> getActions() {
        return Choices.of(TrailService.ACTIONS);
    }

    public String getScope() {
        return scope;
    }

    public List<TrailService.Entry> getRows() {
        return rows;
    }
}

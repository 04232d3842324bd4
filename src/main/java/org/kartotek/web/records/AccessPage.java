package org.kartotek.web.records;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Parameters;
import org.kartotek.records.model.RecordId;
import org.kartotek.review.AccessRow;
import org.kartotek.review.RecordReports;
import org.kartotek.review.Report;
import org.kartotek.sending.DispatchService;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.list.ReportPage;

/** Access information: everyone who has access, and why a chosen colleague has or has not. */
@Named
@ViewScoped
public class AccessPage extends ReportPage {
    @Inject
    private RecordReports reports;

    @Inject
    private DispatchService dispatches;

    private RecordReports.@Nullable Overview overview;
    private @Nullable AccessRow colleague;
    private @Nullable Instant moment;
    private List<AccessRow> rows = List.of();
    private List<DispatchService.Departure> departures = List.of();

    @Override
    protected FilterForm readAddress() {
        return new FilterForm("/records/access", List.of("at", "right", "reason"), "id", "colleague");
    }

    @Override
    protected void produce(Caller viewer, Parameters parameters, Progress progress) {
        RecordId id = new RecordId(parameters.text("id").orElse("").strip());
        Report<AccessRow> report = reports.access(viewer, id, parameters);
        moment = report.moment();
        rows = page(report.rows());
        overview = reports.overview(viewer, id, parameters);
        departures = dispatches.departures(viewer, id, parameters);
        colleague = parameters
                .text("colleague")
                .flatMap(Party::parse)
                .map(user -> reports.explain(viewer, id, user.key(), parameters))
                .orElse(null);
    }

    public RecordReports.@Nullable Overview getOverview() {
        return overview;
    }

    public @Nullable Instant getMoment() {
        return moment;
    }

    public @Nullable AccessRow getColleague() {
        return colleague;
    }

    public List<AccessRow> getRows() {
        return rows;
    }

    public List<DispatchService.Departure> getDepartures() {
        return departures;
    }
}

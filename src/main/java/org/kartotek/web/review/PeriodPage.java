package org.kartotek.web.review;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Parameters;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.review.Report;
import org.kartotek.review.periods.PeriodReports;
import org.kartotek.review.periods.PeriodRow;
import org.kartotek.web.list.FilterForm;
import org.kartotek.web.list.ReportPage;
import org.kartotek.web.page.Navigation;

/** Who could have seen a record or a case in a period, or what a user could have seen. */
@Named
@ViewScoped
public class PeriodPage extends ReportPage {

    private static final List<String> PERIOD = List.of("from", "to", "opened");

    @Inject
    private PeriodReports reports;

    private String route = "";
    private @Nullable Report<PeriodRow> report;
    private List<PeriodRow> rows = List.of();

    @Override
    protected FilterForm readAddress() {
        return new FilterForm("/review/period", PERIOD, "record", "case", "party");
    }

    @Override
    protected void produce(Caller viewer, Parameters parameters, Progress progress) {
        Parameters period = Parameters.of(PERIOD, parameters.values()::get);
        if (!PeriodReports.isAskedFor(period)) {
            return;
        }
        Optional<String> record = parameters.text("record").map(String::strip);
        Optional<String> onCase = parameters.text("case").map(String::strip);
        if (record.isPresent()) {
            report = reports.ofRecord(viewer, new RecordId(record.get()), period);
            route = "/records/" + record.get() + "/access";
        } else if (onCase.isPresent()) {
            report = reports.ofCase(viewer, new CaseId(onCase.get()), period, progress);
            route = "/cases/" + onCase.get() + "/access";
        } else {
            Party party = ReportParty.of(viewer, parameters);
            report = reports.ofUser(viewer, party, period);
            route = ReportParty.route(party);
        }
        rows = page(report.rows());
    }

    /** The name of the parameter that says what the report is about. */
    public String getSubject() {
        return Stream.of("record", "case")
                .filter(name -> getFilter().parameters().text(name).isPresent())
                .findFirst()
                .orElse("party");
    }

    /** The report on the same subject for one moment. */
    public String getMomentAddress() {
        String subject = getSubject();
        Optional<String> value = getFilter().parameters().text(subject);
        if (subject.equals("party")) {
            return Navigation.address(
                    "/review/reach", value.map(party -> Map.of("party", party)).orElse(Map.of()));
        }
        return Navigation.address("/" + subject + "s/access", Map.of("id", value.orElseThrow()));
    }

    public String getPeriod() {
        return report == null ? "" : report.notes().getFirst().getValue();
    }

    public String getRoute() {
        return route;
    }

    public @Nullable Report<PeriodRow> getReport() {
        return report;
    }

    public List<PeriodRow> getRows() {
        return rows;
    }
}

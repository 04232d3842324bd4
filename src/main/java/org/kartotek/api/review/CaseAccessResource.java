package org.kartotek.api.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Reason;
import org.kartotek.access.Right;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.CellText;
import org.kartotek.api.route.Inline;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.records.model.CaseId;
import org.kartotek.review.CaseReports;
import org.kartotek.review.Report;
import org.kartotek.review.periods.PeriodReports;
import org.kartotek.review.periods.PeriodRow;

@Path("cases/{id}/access")
@ApplicationScoped
public class CaseAccessResource extends ApiResource {
    public record CaseReaderJson(
            String user,
            String name,
            @Inline @Nullable CaseRightsJson ofCase,
            long records,
            Right right,
            List<CaseReasonJson> reasons,
            @Inline @Nullable PeriodJson period) {
        static CaseReaderJson inPeriod(PeriodRow row) {
            return new CaseReaderJson(
                    Keys.of(row.who()),
                    row.who().name(),
                    null,
                    row.records(),
                    row.why().right(),
                    CaseReasonJson.of(row.reasons()),
                    PeriodJson.of(row));
        }

        static CaseReaderJson of(CaseReports.Reader reader) {
            return new CaseReaderJson(
                    Keys.of(reader.user()),
                    reader.user().name(),
                    new CaseRightsJson(reader.opensCase(), reader.editsCase()),
                    reader.records(),
                    reader.right(),
                    CaseReasonJson.of(reader.reasons()),
                    null);
        }
    }

    public record CaseRightsJson(
            @Schema(description = "Left out for a period") boolean opensCase,
            @Schema(description = "Left out for a period") boolean editsCase) {}

    public record CasePeriodRow(
            String user,
            String name,
            long records,
            Right right,
            List<CaseReasonJson> reasons,
            @Inline PeriodJson.Columns period) {
        static CasePeriodRow of(PeriodRow row) {
            return new CasePeriodRow(
                    Keys.of(row.who()),
                    row.who().name(),
                    row.records(),
                    row.why().right(),
                    CaseReasonJson.of(row.reasons()),
                    PeriodJson.Columns.of(row));
        }
    }

    public record CaseReasonJson(Reason reason, String text) implements CellText {
        static List<CaseReasonJson> of(List<Reason> reasons) {
            return reasons.stream()
                    .map(reason -> new CaseReasonJson(reason, Messages.label(reason)))
                    .toList();
        }

        @Override
        public String cellText() {
            return text;
        }
    }

    @Inject
    private CaseReports reports;

    @Inject
    private PeriodReports periods;

    @GET
    @Operation(
            summary = "Who can open the case or read records on it",
            description =
                    "With from or to, everyone who could read a record on it at any time in the period (auditors and heads).")
    @QueryParameters({"right", "reason", "membersOf", "from", "to", "opened"})
    public ListAnswer<CaseReaderJson> listCaseAccess(@PathParam("id") CaseId id) {
        if (PeriodReports.isAskedFor(parameters())) {
            Report<PeriodRow> report = periods.ofCase(caller(), id, parameters(), new Progress());
            return parameter("format") == null
                    ? list(report.rows(), CaseReaderJson.class, CaseReaderJson::inPeriod)
                    : export(report, CasePeriodRow.class, CasePeriodRow::of, PdfLayouts.CASE_PERIOD);
        }
        return list(
                reports.access(caller(), id, parameters(), new Progress()).rows(),
                CaseReaderJson.class,
                CaseReaderJson::of);
    }
}

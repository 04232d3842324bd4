package org.kartotek.api.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Right;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Inline;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.audit.TrailReader;
import org.kartotek.records.model.RecordId;
import org.kartotek.review.AccessRow;
import org.kartotek.review.RecordReports;
import org.kartotek.review.Report;
import org.kartotek.review.periods.PeriodReports;
import org.kartotek.review.periods.PeriodRow;

@Path("records/{id}/access")
@ApplicationScoped
public class RecordAccessResource extends ApiResource {
    public record UserAccessJson(
            String user,
            String name,
            @Inline DecisionJson decision,
            @Nullable Long timesOpened,
            @Nullable Instant lastOpened,
            @Inline @Nullable PeriodJson period) {
        static UserAccessJson inPeriod(PeriodRow row) {
            return new UserAccessJson(
                    Keys.of(row.who()), row.who().name(), DecisionJson.of(row), null, null, PeriodJson.of(row));
        }

        static UserAccessJson of(AccessRow row) {
            TrailReader.Use use = row.use();
            return new UserAccessJson(
                    Keys.of(row.who()),
                    row.who().name(),
                    DecisionJson.of(row),
                    use == null ? null : use.times(),
                    use == null ? null : use.last(),
                    null);
        }
    }

    public record UserPeriodRow(
            String user,
            String name,
            Right right,
            List<DecisionJson.AccessReasonJson> reasons,
            @Inline PeriodJson.Columns period) {
        static UserPeriodRow of(PeriodRow row) {
            return new UserPeriodRow(
                    Keys.of(row.who()),
                    row.who().name(),
                    row.why().right(),
                    DecisionJson.of(row).reasons(),
                    PeriodJson.Columns.of(row));
        }
    }

    @Inject
    private RecordReports reports;

    @Inject
    private PeriodReports periods;

    @GET
    @Operation(
            summary = "Everyone who has access, and why (readers, auditors and heads)",
            description =
                    "With from or to, everyone who could read it at any time in the period, with their highest right (auditors and heads).")
    @QueryParameters({"at", "right", "reason", "from", "to", "opened"})
    public ListAnswer<UserAccessJson> listRecordAccess(@PathParam("id") RecordId record) {
        if (PeriodReports.isAskedFor(parameters())) {
            Report<PeriodRow> report = periods.ofRecord(caller(), record, parameters());
            return parameter("format") == null
                    ? list(report.rows(), UserAccessJson.class, UserAccessJson::inPeriod)
                    : export(report, UserPeriodRow.class, UserPeriodRow::of, PdfLayouts.RECORD_PERIOD);
        }
        return list(
                reports.access(caller(), record, parameters()),
                UserAccessJson.class,
                UserAccessJson::of,
                PdfLayouts.RECORD_ACCESS);
    }

    @GET
    @Path("{username}")
    @Operation(summary = "One user's right, with the gates that block them")
    @QueryParameters("at")
    public UserAccessJson explainAccess(@PathParam("id") RecordId record, @PathParam("username") String username) {
        return UserAccessJson.of(reports.explain(caller(), record, username, parameters()));
    }
}

package org.kartotek.api.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Inline;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.review.PartyReports;
import org.kartotek.review.Report;
import org.kartotek.review.periods.PeriodReports;
import org.kartotek.review.periods.PeriodRow;

/** The reports that every kind of party has. An operation's id ends in the name of the subclass. */
public abstract class PartyAccessResource extends ApiResource {
    @Path("users/{key}/access")
    @ApplicationScoped
    public static class User extends PartyAccessResource {
        public User() {
            super(Party.Kind.USER);
        }
    }

    @Path("units/{key}/access")
    @ApplicationScoped
    public static class Unit extends PartyAccessResource {
        public Unit() {
            super(Party.Kind.UNIT);
        }
    }

    @Path("teams/{key}/access")
    @ApplicationScoped
    public static class Team extends PartyAccessResource {
        public Team() {
            super(Party.Kind.TEAM);
        }
    }

    @Path("groups/{key}/access")
    @ApplicationScoped
    public static class Group extends PartyAccessResource {
        public Group() {
            super(Party.Kind.GROUP);
        }
    }

    public record RecordAccessJson(
            @Inline RecordLabelJson label,
            @Inline DecisionJson decision,
            @Inline @Nullable PeriodJson period) {
        static RecordAccessJson inPeriod(PeriodRow row) {
            return new RecordAccessJson(labelOf(row), DecisionJson.of(row), PeriodJson.of(row));
        }
    }

    public record RecordPeriodRow(
            @Inline RecordLabelJson label,
            Right right,
            List<DecisionJson.AccessReasonJson> reasons,
            @Inline PeriodJson.Columns period) {
        static RecordPeriodRow of(PeriodRow row) {
            return new RecordPeriodRow(
                    labelOf(row), row.why().right(), DecisionJson.of(row).reasons(), PeriodJson.Columns.of(row));
        }
    }

    public record AccessDifferenceJson(@Inline RecordLabelJson label, Right before, Right after) {}

    private final Party.Kind kind;

    @Inject
    private PartyReports reports;

    @Inject
    private PeriodReports periods;

    PartyAccessResource(Party.Kind kind) {
        this.kind = kind;
    }

    @GET
    @Operation(
            summary =
                    "What a user can reach (that user, auditors and heads), or what joining a unit, team or group gives (auditors and heads)",
            description = "For a user, from or to gives the records that they could read at any time in the period.")
    @QueryParameters({"at", "right", "reason", "unit", "case", "from", "to", "opened"})
    public ListAnswer<RecordAccessJson> listAccessOf(@PathParam("key") String key) {
        if (PeriodReports.isAskedFor(parameters())) {
            Report<PeriodRow> report = periods.ofUser(caller(), new Party(kind, key), parameters());
            return parameter("format") == null
                    ? list(report.rows(), RecordAccessJson.class, RecordAccessJson::inPeriod)
                    : export(report, RecordPeriodRow.class, RecordPeriodRow::of, PdfLayouts.USER_PERIOD);
        }
        return list(
                reports.access(caller(), new Party(kind, key), parameters()),
                RecordAccessJson.class,
                row -> new RecordAccessJson(RecordLabelJson.of(row.record()), DecisionJson.of(row), null),
                PdfLayouts.PARTY_ACCESS);
    }

    @GET
    @Path("changes")
    @Operation(summary = "The rights that differ between two moments (auditors and heads)")
    @QueryParameters({"from", "to"})
    public ListAnswer<AccessDifferenceJson> compareAccessOf(@PathParam("key") String key) {
        return list(
                reports.compare(caller(), new Party(kind, key), parameters()).rows(),
                AccessDifferenceJson.class,
                row -> new AccessDifferenceJson(RecordLabelJson.of(row.record()), row.before(), row.after()));
    }

    private static RecordLabelJson labelOf(PeriodRow row) {
        return RecordLabelJson.of(Objects.requireNonNull(row.record()));
    }
}

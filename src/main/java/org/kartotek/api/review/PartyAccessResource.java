package org.kartotek.api.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Inline;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.review.PartyReports;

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
            @Inline RecordLabelJson label, @Inline DecisionJson decision) {}

    public record AccessDifferenceJson(@Inline RecordLabelJson label, Right before, Right after) {}

    private final Party.Kind kind;

    @Inject
    private PartyReports reports;

    PartyAccessResource(Party.Kind kind) {
        this.kind = kind;
    }

    @GET
    @Operation(
            summary =
                    "What a user can reach (that user, or auditors), or what joining a unit, team or group gives (auditors)")
    @QueryParameters({"at", "right", "reason", "unit", "case"})
    public ListAnswer<RecordAccessJson> listAccessOf(@PathParam("key") String key) {
        return list(
                reports.access(caller(), new Party(kind, key), parameters()),
                RecordAccessJson.class,
                row -> new RecordAccessJson(RecordLabelJson.of(row.record()), DecisionJson.of(row)),
                PdfLayouts.PARTY_ACCESS);
    }

    @GET
    @Path("changes")
    @Operation(summary = "The rights that differ between two moments (auditors)")
    @QueryParameters({"from", "to"})
    public ListAnswer<AccessDifferenceJson> compareAccessOf(@PathParam("key") String key) {
        return list(
                reports.compare(caller(), new Party(kind, key), parameters()).rows(),
                AccessDifferenceJson.class,
                row -> new AccessDifferenceJson(RecordLabelJson.of(row.record()), row.before(), row.after()));
    }
}

package org.kartotek.api.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Inline;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.audit.TrailReader;
import org.kartotek.records.model.RecordId;
import org.kartotek.review.AccessRow;
import org.kartotek.review.RecordReports;

@Path("records/{id}/access")
@ApplicationScoped
public class RecordAccessResource extends ApiResource {
    public record UserAccessJson(
            String user,
            String name,
            @Inline DecisionJson decision,
            @Nullable Long timesOpened,
            @Nullable Instant lastOpened) {
        static UserAccessJson of(AccessRow row) {
            TrailReader.Use use = row.use();
            return new UserAccessJson(
                    Keys.of(row.who()),
                    row.who().name(),
                    DecisionJson.of(row),
                    use == null ? null : use.times(),
                    use == null ? null : use.last());
        }
    }

    @Inject
    private RecordReports reports;

    @GET
    @Operation(summary = "Everyone who has access, and why (readers and auditors)")
    @QueryParameters({"at", "right", "reason"})
    public ListAnswer<UserAccessJson> listRecordAccess(@PathParam("id") RecordId record) {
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

package org.kartotek.api.cases;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.workspace.Bookmark;
import org.kartotek.workspace.CaseOverviewService;

@Path("cases")
@ApplicationScoped
public class CaseOverviewResource extends ApiResource {

    public record CaseEventJson(
            Instant at,
            String by,
            String action,
            @Nullable RecordId record,
            @Nullable String title,
            String text) {
        static CaseEventJson of(CaseOverviewService.Event event) {
            Bookmark record = event.record();
            return new CaseEventJson(
                    event.at(),
                    Keys.of(event.by()),
                    event.action().key(),
                    record == null ? null : RecordId.of(record.id()),
                    record == null ? null : record.title(),
                    event.text());
        }
    }

    public record CaseParticipantJson(
            NamedParty party,
            @Schema(description = "A number of records") long responsibleFor,
            @Schema(description = "A number of records") long sharedRecords) {}

    @Inject
    private CaseOverviewService overview;

    @GET
    @Path("{id}/timeline")
    @Operation(summary = "What has happened to the case, and to its records that the caller can read, newest first")
    public ListAnswer<CaseEventJson> listCaseEvents(@PathParam("id") CaseId id) {
        return list(paging -> overview.timeline(caller(), id, paging), CaseEventJson.class, CaseEventJson::of);
    }

    @GET
    @Path("{id}/participants")
    @Operation(
            summary = "Who is responsible for, or shares in, the newest " + CaseOverviewService.NEWEST_RECORDS
                    + " of the case's records that the caller can read")
    public ListAnswer<CaseParticipantJson> listCaseParticipants(@PathParam("id") CaseId id) {
        return list(
                PagedSource.inOrder(overview.participants(caller(), id)),
                CaseParticipantJson.class,
                participant -> new CaseParticipantJson(
                        participant.party(), participant.responsibleFor(), participant.sharedWith()));
    }
}
